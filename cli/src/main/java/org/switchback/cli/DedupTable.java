package org.switchback.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.explore.PointGroup;
import org.switchback.plugin.analysis.Glances;
import org.switchback.plugin.identity.Placement;
import org.switchback.plugin.structure.Interpretation;

/** What {@code dedup} prints: each distinct structure with its frames. Structures and frames count from 1. */
final class DedupTable {
    private static final String ROW = "%9s %6s %16s  %-6s %6s  %s%n";

    private final Glances glances;
    private final List<Row> rows = new ArrayList<>();

    private long frames;
    private boolean physical = true;

    private record Row(
            int atoms,
            @Nullable Double energy,
            double electronVolts,
            @Nullable PointGroup group,
            List<Member> members) {}

    private record Member(String file, int frame, double rmsd, boolean mirrored) {}

    DedupTable(@Nullable Double symmetryTolerance) {
        this.glances = new Glances(symmetryTolerance);
    }

    void addStructure(IAtomContainer frame, @Nullable Interpretation cluster) {
        Glances.Glance glance = glances.at(frame, cluster);
        physical &= cluster == null || cluster.units().leadsWithElectronVolts();
        double electronVolts = cluster == null ? 1 : cluster.units().electronVolts();
        rows.add(new Row(frame.getAtomCount(), glance.energy(), electronVolts, glance.group(), new ArrayList<>(1)));
    }

    void addFrame(String file, int frame, Placement placement) {
        rows.get(placement.structure()).members().add(new Member(file, frame, placement.rmsd(), placement.mirrored()));
        frames++;
    }

    void print(PrintWriter out) {
        boolean inElectronVolts = physical && rows.stream().anyMatch(row -> row.energy() != null);
        out.print(String.format(
                Locale.ROOT,
                ROW,
                "structure",
                "atoms",
                inElectronVolts ? "energy_ev" : "energy",
                "group",
                "count",
                "frames"));
        int id = 1;
        for (Row row : rows) {
            String energy = row.energy() == null
                    ? "-"
                    : String.format(Locale.ROOT, "%.6f", row.energy() * (inElectronVolts ? row.electronVolts() : 1));
            String group = row.group() == null ? "-" : row.group().symbol();
            List<Member> members = row.members();
            out.print(String.format(Locale.ROOT, ROW, id++, row.atoms(), energy, group, members.size(), list(members)));
        }
        out.println(rows.size()
                + (rows.size() == 1 ? " distinct structure in " : " distinct structures in ")
                + frames
                + (frames == 1 ? " frame" : " frames"));
    }

    /** As in {@code a.xyz: 1-3, 7; b.xyz: 2}. */
    private static String list(List<Member> members) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < members.size(); i++) {
            Member member = members.get(i);
            if (i == 0 || !member.file().equals(members.get(i - 1).file())) {
                text.append(i == 0 ? "" : "; ")
                        .append(member.file())
                        .append(": ")
                        .append(member.frame());
            } else if (!follows(members, i)) {
                text.append(", ").append(member.frame());
            } else if (i + 1 == members.size() || !follows(members, i + 1)) {
                text.append('-').append(member.frame());
            }
        }
        return text.toString();
    }

    private static boolean follows(List<Member> members, int index) {
        Member before = members.get(index - 1);
        Member member = members.get(index);
        return member.file().equals(before.file()) && member.frame() == before.frame() + 1;
    }

    void printJson(PrintWriter out) throws IOException {
        try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).useDefaultPrettyPrinter();
            json.writeStartObject();
            json.writeNumberField("frames", frames);
            json.writeNumberField("distinct", rows.size());
            json.writeArrayFieldStart("structures");
            for (int index = 0; index < rows.size(); index++) {
                write(json, index + 1, rows.get(index));
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        out.println();
    }

    private static void write(JsonGenerator json, int id, Row row) throws IOException {
        json.writeStartObject();
        json.writeNumberField("id", id);
        json.writeNumberField("atoms", row.atoms());
        json.writeObjectField("energy", row.energy());
        json.writeObjectField(
                "point_group", row.group() == null ? null : row.group().symbol());
        json.writeObjectField(
                "symmetry_order", row.group() == null ? null : row.group().order());
        json.writeArrayFieldStart("members");
        for (Member member : row.members()) {
            json.writeStartObject();
            json.writeStringField("file", member.file());
            json.writeNumberField("frame", member.frame());
            json.writeNumberField("rmsd", member.rmsd());
            json.writeBooleanField("mirrored", member.mirrored());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }
}
