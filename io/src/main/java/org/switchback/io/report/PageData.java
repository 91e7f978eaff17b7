package org.switchback.io.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.switchback.Motif;
import org.switchback.explore.Entry;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.PointGroup;
import org.switchback.explore.SaddleEntry;
import org.switchback.geometry.Contacts;
import org.switchback.geometry.Motifs;
import org.switchback.geometry.Packing;
import org.switchback.geometry.Viewpoint;
import org.switchback.io.plot.Palette;
import org.switchback.io.xyz.XyzFrameWriter;
import org.switchback.network.Funnels;
import org.switchback.network.LowestPart;
import org.switchback.network.Network;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.chemistry.Perception;
import org.switchback.plugin.run.LandscapeData;
import org.switchback.plugin.units.LengthUnit;
import org.switchback.potential.ClusterModel;

/** The JSON that the page's scripts read. Tables are stored by column, which keeps them small. */
final class PageData {
    /** About 7 MB once packed, and enough for all of LJ13: 30,500 structures of 39 coordinates. */
    private static final int MAX_COORDINATES = 1_300_000;

    /** For small clusters, where the tables outweigh the coordinates. */
    private static final int MAX_POINTS = 35_000;

    /** More tips than this cannot be told apart, and slow the graph's zoom. */
    private static final int MAX_MINIMA = 3_000;

    private static final List<Motif> MOTIFS = List.of(Motif.values());

    private final Landscape landscape;
    private final LandscapeData data;
    private final ClusterModel model;
    private final JsonGenerator json;
    private final Columns columns;
    private final Map<PointGroup, Integer> groups = new LinkedHashMap<>();

    private PageData(Landscape landscape, JsonGenerator json) {
        this.landscape = landscape;
        this.data = landscape.data();
        this.model = data.catalogue().model();
        this.json = json;
        this.columns = new Columns(json);
    }

    static String json(Landscape landscape, String command) throws IOException {
        StringWriter text = new StringWriter();
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .build();
        try (JsonGenerator json = factory.createGenerator(text)) {
            json.writeStartObject();
            json.writeStringField("command", command);
            json.writeStringField("licence", Page.libraryLicence());
            new PageData(landscape, json).write();
            json.writeEndObject();
        }
        return text.toString();
    }

    private void write() throws IOException {
        Network network = landscape.network();
        int maxPoints = Math.min(MAX_POINTS, MAX_COORDINATES / model.size());
        List<MinimumEntry> ends = Funnels.endsOf(data.catalogue(), data.settings(), data.state());
        columns.integers("routeEnds", ends, Entry::id);
        Funnels funnels = new Funnels(network, ends);
        LowestPart part = LowestPart.of(network, funnels.usualTips(), MAX_MINIMA, maxPoints);
        List<Integer> specimens = IntStream.range(0, model.speciesCount())
                .mapToObj(species -> IntStream.range(0, model.atoms())
                        .filter(atom -> model.species(atom) == species)
                        .findFirst()
                        .orElseThrow())
                .toList();
        writeModel(specimens);
        writeColours(specimens);
        RunFacts.write(data, part, json);
        writeMinima(part.minima(), funnels);
        writeSaddles(part.saddles());
        writeGroups();
        PageChemistry.write(landscape, part, json);
        writeFunnels(funnels);
        ThermalCurves.write(landscape, network, json);
        boolean pairwise = PairTables.writeIfPairwise(model, specimens, part.saddles(), json);
        StoredPaths.write(network, pairwise ? List.of() : part.saddles(), json);
    }

    /** The specimens are one atom of each species. */
    private void writeModel(List<Integer> specimens) throws IOException {
        List<String> labels = specimens.stream().map(model.labels()::get).toList();
        json.writeNumberField("dimension", model.dimension());
        json.writeNumberField("angstroms", data.units().angstroms());
        json.writeNumberField("electronVolts", data.units().electronVolts());
        json.writeBooleanField("knowsElectronVolts", data.units().knowsElectronVolts());
        json.writeBooleanField("leadsWithElectronVolts", data.units().leadsWithElectronVolts());
        json.writeBooleanField("reducedIsElectronVolts", data.units().reducedIsElectronVolts());
        json.writeNumberField("contactRange", Contacts.RANGE);
        json.writeStringField("xyzKeys", xyzKeys());
        columns.texts("labels", labels);
        columns.texts("elements", labels.stream().map(data.units()::elementOf).toList());
        columns.integers("species", IntStream.range(0, model.atoms()).boxed().toList(), model::species);
        json.writeObjectFieldStart("bond");
        json.writeNumberField("length", model.scale().length());
        json.writeNumberField("depth", model.scale().depth());
        json.writeNumberField("stiffness", model.scale().stiffness());
        json.writeEndObject();
        json.writeArrayFieldStart("bondLengths");
        for (int first : specimens) {
            double[] row = specimens.stream()
                    .mapToDouble(second -> model.bond(first, second).length())
                    .toArray();
            json.writeArray(row, 0, row.length);
        }
        json.writeEndArray();
    }

    private void writeColours(List<Integer> specimens) throws IOException {
        columns.texts(
                "speciesColours",
                Palette.ofSpecies(specimens.stream()
                        .map(model.labels()::get)
                        .map(data.units()::elementOf)
                        .toList()));
        columns.texts("motifs", MOTIFS.stream().map(Motif::toString).toList());
        columns.texts("motifColours", MOTIFS.stream().map(Palette::of).toList());
        columns.texts("ramp", Palette.RAMP);
    }

    /** The keys that every XYZ frame of this model has, so that a structure saved from the page reads back as it. */
    private String xyzKeys() throws IOException {
        StringWriter frame = new StringWriter();
        new XyzFrameWriter(frame, model, data.units(), LengthUnit.ANGSTROM).write(new double[model.size()]);
        return frame.toString().lines().skip(1).findFirst().orElseThrow();
    }

    private void writeEntries(List<? extends Entry> entries) throws IOException {
        columns.integers("id", entries, Entry::id);
        columns.decimals("energy", entries, Entry::energy, 8);
        columns.integers("hits", entries, Entry::hits);
        columns.integers("group", entries, entry -> groupIndex(entry.point().pointGroup()));
        columns.structures(
                "coordinates",
                entries.stream().map(entry -> entry.point().coordinates()).toList());
    }

    private void writeMinima(List<MinimumEntry> minima, Funnels funnels) throws IOException {
        json.writeObjectFieldStart("minima");
        writeEntries(minima);
        Motifs motifs = Perception.motifsOf(model);
        List<double[]> structures =
                minima.stream().map(minimum -> minimum.point().coordinates()).toList();
        List<Packing> packings = structures.stream().map(motifs::packing).toList();
        columns.integers("motif", packings, packing -> MOTIFS.indexOf(packing.motif()));
        columns.decimals("q4", packings, Packing::q4, 4);
        columns.decimals("q6", packings, Packing::q6, 4);
        columns.decimals("prominence", minima, funnels::prominence, 8);
        columns.directions(
                "viewpoints",
                structures.stream()
                        .map(each -> Viewpoint.of(each, model.dimension()))
                        .toList());
        json.writeEndObject();
    }

    private int groupIndex(PointGroup group) {
        groups.putIfAbsent(group, groups.size());
        return groups.getOrDefault(group, 0);
    }

    private void writeSaddles(List<SaddleEntry> saddles) throws IOException {
        json.writeObjectFieldStart("saddles");
        writeEntries(saddles);
        columns.integers("a", saddles, SaddleEntry::minimumA);
        columns.integers("b", saddles, SaddleEntry::minimumB);
        columns.decimals("eigenvalue", saddles, saddle -> saddle.point().eigenvalue(), 3);
        columns.directions(
                "modes", saddles.stream().map(saddle -> saddle.point().mode()).toList());
        json.writeEndObject();
    }

    private void writeGroups() throws IOException {
        json.writeArrayFieldStart("groups");
        for (PointGroup group : groups.keySet()) {
            json.writeStartObject();
            json.writeStringField("symbol", group.symbol());
            json.writeNumberField("order", group.order());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeFunnels(Funnels funnels) throws IOException {
        json.writeNumberField("usualTips", Funnels.USUAL_TIPS);
        json.writeArrayFieldStart("funnels");
        for (Funnels.Funnel funnel : funnels.main()) {
            int[] ids = funnel.lowest().stream().mapToInt(Entry::id).toArray();
            json.writeArray(ids, 0, ids.length);
        }
        json.writeEndArray();
    }
}
