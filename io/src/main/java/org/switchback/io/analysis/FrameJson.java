package org.switchback.io.analysis;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.switchback.explore.PointGroup;
import org.switchback.plugin.analysis.Inspection;
import org.switchback.plugin.analysis.RefinedStructure;
import org.switchback.plugin.units.LengthUnit;

/**
 * Results for programs. Every object has every key, with null for what is not known; only a calculator adds
 * {@code smiles}.
 */
final class FrameJson extends FrameReport {
    private final JsonGenerator json;

    FrameJson(PrintWriter out, PrintWriter notes) throws IOException {
        super(out, notes);
        json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter();
    }

    @Override
    void print(long frame, Inspection inspection, @Nullable RefinedStructure refined, @Nullable Match match)
            throws IOException {
        if (frame == 1) {
            json.writeStartArray();
        }
        PointGroup group = inspection.pointGroup();
        LengthUnit unit = inspection.inputUnit();
        json.writeStartObject();
        json.writeNumberField("frame", frame);
        json.writeNumberField("atoms", inspection.atoms());
        json.writeStringField("units", unit == null ? null : unit.name().toLowerCase(Locale.ROOT));
        json.writeObjectField("energy", inspection.energy());
        json.writeObjectField("energy_ev", inspection.energyInElectronVolts());
        json.writeObjectField("gradient_norm", inspection.gradientNorm());
        json.writeObjectField("index", inspection.index());
        json.writeObjectField("zero_modes", inspection.zeroModes());
        json.writeStringField("point_group", group == null ? null : group.symbol());
        json.writeObjectField("symmetry_order", group == null ? null : group.order());
        json.writeStringField("motif", Objects.toString(inspection.motif(), null));
        json.writeObjectField("q4", inspection.q4());
        json.writeObjectField("q6", inspection.q6());
        writeSites(inspection.sites());
        if (inspection.smiles() != null) {
            json.writeStringField("smiles", inspection.smiles());
        }
        if (match != null) {
            json.writeObjectField("id", match.id());
            json.writeStringField("kind", match.kind());
        }
        if (refined != null) {
            json.writeBooleanField("converged", refined.converged());
            json.writeNumberField("evaluations", refined.evaluations());
            json.writeNumberField("certificate_evaluations", refined.certificateEvaluations());
            json.writeStringField("failure", refined.failure());
        }
        json.writeEndObject();
        json.flush();
    }

    private void writeSites(@Nullable List<String> sites) throws IOException {
        json.writeFieldName("sites");
        if (sites == null) {
            json.writeNull();
        } else {
            json.writeArray(sites.toArray(String[]::new), 0, sites.size());
        }
    }

    @Override
    public void finish() throws IOException {
        json.writeEndArray();
        json.writeRaw('\n');
        json.flush();
    }
}
