package org.switchback.io.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.switchback.explore.Entry;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.SaddleEntry;
import org.switchback.network.LowestPart;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.chemistry.Perception;
import org.switchback.plugin.chemistry.Transformation;
import org.switchback.plugin.kinetics.Harmonics;
import org.switchback.plugin.kinetics.Vibrations;

/** What the page says of a calculator's entries: their bonds, SMILES and frequencies, in the rows' order. */
final class PageChemistry {
    private final JsonGenerator json;
    private final Columns columns;
    private final Function<Entry, Optional<Vibrations>> spectra;

    private PageChemistry(Landscape landscape, JsonGenerator json) {
        this.json = json;
        this.columns = new Columns(json);
        this.spectra = Harmonics.stored(landscape);
    }

    /** Writes the field {@code chemistry}, unless the potential is a model. */
    static void write(Landscape landscape, LowestPart part, JsonGenerator json) throws IOException {
        Perception perception = Perception.of(landscape.model());
        if (perception == null) {
            return;
        }
        PageChemistry page = new PageChemistry(landscape, json);
        json.writeObjectFieldStart("chemistry");
        json.writeBooleanField("isMolecular", Perception.isMolecular(landscape.model()));
        json.writeNumberField("charge", perception.charge());
        json.writeArrayFieldStart("minima");
        for (MinimumEntry minimum : part.minima()) {
            json.writeStartObject();
            json.writeStringField("smiles", perception.smiles(minimum.point().coordinates()));
            page.writeBonds("bonds", perception.molecule(minimum.point().coordinates()));
            page.writeSpectrum(minimum);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("saddles");
        for (SaddleEntry saddle : part.saddles()) {
            json.writeStartObject();
            json.writeBooleanField("fragments", saddle.leadsToFragments());
            Transformation change = Transformation.of(landscape.model(), saddle);
            if (change != null) {
                page.writeTransformation(change);
            }
            page.writeSpectrum(saddle);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void writeTransformation(Transformation change) throws IOException {
        json.writeStringField("smilesA", change.smilesBefore());
        json.writeStringField("smilesB", change.smilesAfter());
        columns.texts("broken", Transformation.names(change.broken()));
        columns.texts("made", Transformation.names(change.made()));
        writeBonds("bondsA", change.before());
        writeBonds("bondsB", change.after());
    }

    /** Each bond as its two atoms and its order. */
    private void writeBonds(String name, IAtomContainer molecule) throws IOException {
        json.writeArrayFieldStart(name);
        for (IBond bond : molecule.bonds()) {
            json.writeArray(
                    new int[] {
                        bond.getBegin().getIndex(),
                        bond.getEnd().getIndex(),
                        bond.getOrder().numeric()
                    },
                    0,
                    3);
        }
        json.writeEndArray();
    }

    private void writeSpectrum(Entry entry) throws IOException {
        Vibrations modes = spectra.apply(entry).orElse(null);
        if (modes != null) {
            columns.decimals(
                    "wavenumbers", Arrays.stream(modes.wavenumbers()).boxed().toList(), Double::doubleValue, 0);
            json.writeNumberField("zeroPoint", (float) modes.zeroPointEnergyInElectronVolts());
        }
    }
}
