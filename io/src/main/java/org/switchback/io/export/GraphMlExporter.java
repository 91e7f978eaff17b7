package org.switchback.io.export;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Function;
import javax.xml.stream.XMLStreamException;
import org.switchback.plugin.Minimum;
import org.switchback.plugin.Saddle;
import org.switchback.plugin.StationaryStructure;

/** An undirected multigraph with loops: minima are nodes, and each saddle is an edge from minimum A to minimum B. */
final class GraphMlExporter implements Exporter.Text {
    private record Key<T>(String name, String type, Function<T, Object> value) {}

    private static final List<Key<StationaryStructure>> SHARED = List.of(
            new Key<>("catalogue_id", "int", StationaryStructure::id),
            new Key<>("energy", "double", StationaryStructure::energy),
            new Key<>("point_group", "string", point -> point.pointGroup().symbol()),
            new Key<>("symmetry_order", "int", point -> point.pointGroup().order()),
            new Key<>("hits", "long", StationaryStructure::hits),
            new Key<>("motif", "string", StationaryStructure::motif));

    private static final List<Key<Saddle>> EDGE_ONLY = List.of(
            new Key<>("minimum_a", "int", saddle -> saddle.minimumA().id()),
            new Key<>("minimum_b", "int", saddle -> saddle.minimumB().id()),
            new Key<>("barrier_a", "double", Saddle::barrierA),
            new Key<>("barrier_b", "double", Saddle::barrierB),
            new Key<>("eigenvalue", "double", Saddle::eigenvalue));

    @Override
    public Content content() {
        return Content.NETWORK;
    }

    @Override
    public void write(Selection selection, Writer out) throws IOException {
        Xml.write(out, xml -> {
            xml.open("graphml", "xmlns", "http://graphml.graphdrawing.org/xmlns");
            declare("node", SHARED, xml);
            declare("edge", SHARED, xml);
            declare("edge", EDGE_ONLY, xml);
            xml.open("graph", "id", "landscape", "edgedefault", "undirected");
            for (Minimum minimum : selection.minima()) {
                xml.open("node", "id", idOf(minimum));
                writeData("node", SHARED, minimum, xml);
                xml.close();
            }
            for (Saddle saddle : selection.saddles()) {
                xml.open(
                        "edge",
                        "id",
                        idOf(saddle),
                        "source",
                        idOf(saddle.minimumA()),
                        "target",
                        idOf(saddle.minimumB()));
                writeData("edge", SHARED, saddle, xml);
                writeData("edge", EDGE_ONLY, saddle, xml);
                xml.close();
            }
        });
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
            xml.span("data", key.value().apply(subject).toString(), "key", owner + "_" + key.name());
        }
    }
}
