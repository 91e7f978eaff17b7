package org.switchback.io.export;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.switchback.plugin.Minimum;
import org.switchback.plugin.Saddle;
import org.switchback.plugin.StationaryStructure;
import org.switchback.plugin.chemistry.Perception;
import org.switchback.potential.ClusterModel;

/**
 * An undirected multigraph with loops: minima are nodes, and each saddle is an edge from minimum A to minimum B.
 * Fragments are nodes too, one for each SMILES, with no other data.
 */
final class GraphMlExporter implements Exporter.Text {
    private record Key<T>(String name, String type, Function<T, @Nullable Object> value) {}

    private static final List<Key<StationaryStructure>> SHARED = List.of(
            new Key<>("catalogue_id", "int", StationaryStructure::id),
            new Key<>("energy", "double", StationaryStructure::energy),
            new Key<>("point_group", "string", point -> point.pointGroup().symbol()),
            new Key<>("symmetry_order", "int", point -> point.pointGroup().order()),
            new Key<>("hits", "long", StationaryStructure::hits));

    private static final List<Key<StationaryStructure>> MOTIF =
            List.of(new Key<>("motif", "string", StationaryStructure::motif));

    private static final List<Key<Minimum>> MOLECULE = List.of(
            new Key<>("smiles", "string", minimum -> minimum.smiles().orElse(null)),
            new Key<>("fragments", "boolean", minimum -> false));

    private static final List<Key<Saddle>> REACTION = List.of(
            new Key<>("fragments", "boolean", Saddle::leadsToFragments),
            new Key<>(
                    "reaction_smiles",
                    "string",
                    saddle -> saddle.reactionSmiles().orElse(null)),
            new Key<>("bonds_broken", "string", saddle -> String.join(" ", saddle.bondsBroken())),
            new Key<>("bonds_made", "string", saddle -> String.join(" ", saddle.bondsMade())));

    private static final List<Key<Saddle>> EDGE_ONLY = List.of(
            new Key<>("minimum_a", "int", saddle -> saddle.minimumA().id()),
            new Key<>(
                    "minimum_b",
                    "int",
                    saddle ->
                            saddle.leadsToFragments() ? null : saddle.minimumB().id()),
            new Key<>("barrier_a", "double", Saddle::barrierA),
            new Key<>("barrier_b", "double", saddle -> saddle.leadsToFragments() ? null : saddle.barrierB()),
            new Key<>("eigenvalue", "double", Saddle::eigenvalue));

    @Override
    public Content content() {
        return Content.NETWORK;
    }

    @Override
    public void write(Selection selection, Writer out) throws IOException {
        ClusterModel model = selection.landscape().model();
        List<Key<StationaryStructure>> shared = Stream.concat(
                        SHARED.stream(), Perception.isMolecular(model) ? Stream.empty() : MOTIF.stream())
                .toList();
        List<Key<Minimum>> nodeOnly = model.usesCalculator() ? MOLECULE : List.of();
        List<Key<Saddle>> edgeOnly = Stream.concat(
                        EDGE_ONLY.stream(), model.usesCalculator() ? REACTION.stream() : Stream.empty())
                .toList();
        Xml.write(out, xml -> {
            xml.open("graphml", "xmlns", "http://graphml.graphdrawing.org/xmlns");
            declare("node", shared, xml);
            declare("node", nodeOnly, xml);
            declare("edge", shared, xml);
            declare("edge", edgeOnly, xml);
            xml.open("graph", "id", "landscape", "edgedefault", "undirected");
            for (Minimum minimum : selection.minima()) {
                xml.open("node", "id", idOf(minimum));
                writeData("node", shared, minimum, xml);
                writeData("node", nodeOnly, minimum, xml);
                xml.close();
            }
            Map<String, String> fragments = new HashMap<>();
            for (Saddle saddle : selection.saddles()) {
                String target =
                        saddle.leadsToFragments() ? fragmentsNode(saddle, fragments, xml) : idOf(saddle.minimumB());
                xml.open("edge", "id", idOf(saddle), "source", idOf(saddle.minimumA()), "target", target);
                writeData("edge", shared, saddle, xml);
                writeData("edge", edgeOnly, saddle, xml);
                xml.close();
            }
        });
    }

    /** The id of the node for a saddle's fragments, which is written when they first appear. */
    private static String fragmentsNode(Saddle saddle, Map<String, String> known, Xml xml) throws XMLStreamException {
        String smiles = saddle.productSmiles().orElse("");
        String id = known.get(smiles);
        if (id == null) {
            id = "f" + (known.size() + 1);
            known.put(smiles, id);
            xml.open("node", "id", id);
            xml.span("data", smiles, "key", "node_smiles");
            xml.span("data", "true", "key", "node_fragments");
            xml.close();
        }
        return id;
    }

    private static String idOf(StationaryStructure structure) {
        return (structure instanceof Minimum ? "m" : "s") + structure.id();
    }

    private static <T> void declare(String owner, List<Key<T>> keys, Xml xml) throws XMLStreamException {
        for (Key<T> key : keys) {
            String id = owner + "_" + key.name();
            xml.empty("key", "id", id, "for", owner, "attr.name", key.name(), "attr.type", key.type());
        }
    }

    private static <T> void writeData(String owner, List<Key<T>> keys, T subject, Xml xml) throws XMLStreamException {
        for (Key<T> key : keys) {
            Object value = key.value().apply(subject);
            if (value != null) {
                xml.span("data", value.toString(), "key", owner + "_" + key.name());
            }
        }
    }
}
