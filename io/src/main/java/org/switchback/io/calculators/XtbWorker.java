package org.switchback.io.calculators;

import java.io.EOFException;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** The i-PI client of xtb, and the main class of its workers. It may use only Java, JNA and this package. */
public final class XtbWorker implements Runnable {
    /** In bytes. xtb keeps large arrays on the stack: 1 MB ends at about 200 atoms. Only what is used is paid for. */
    private static final long STACK = 1L << 30;

    /** In bytes: more than the messages about the most atoms that a model may have. */
    private static final int BUFFER = 1 << 17;

    private final String[] arguments;
    private final ByteBuffer in = Ipi.buffer(BUFFER).flip();
    private final ByteBuffer out = Ipi.buffer(BUFFER);

    private XtbWorker(String[] arguments) {
        this.arguments = arguments;
    }

    /** Takes the socket, and then the library files to try. */
    public static void main(String[] arguments) {
        new Thread(null, new XtbWorker(arguments), "xtb", STACK).start();
    }

    @Override
    public void run() {
        XtbLibrary xtb = load();
        try (SocketChannel line = SocketChannel.open(UnixDomainSocketAddress.of(arguments[0]))) {
            serve(line, xtb);
        } catch (IOException closed) {
            // A normal exit would wait for the compiler's threads.
            Runtime.getRuntime().halt(0);
        }
    }

    private XtbLibrary load() {
        String complaint = "";
        for (int i = 1; i < arguments.length; i++) {
            try {
                return new XtbLibrary(arguments[i]);
            } catch (UnsatisfiedLinkError unfit) {
                // JNA's first line only repeats the name, and its second is the loader's reason.
                String[] lines = String.valueOf(unfit.getMessage()).split("\n", -1);
                boolean telling = complaint.isEmpty() && Files.exists(Path.of(arguments[i]));
                complaint = telling ? lines[Math.min(1, lines.length - 1)] : complaint;
            }
        }
        System.err.println(complaint);
        System.exit(Ipi.MISSING);
        throw new AssertionError();
    }

    private void serve(SocketChannel line, XtbLibrary xtb) throws IOException {
        String status = "NEEDINIT";
        String system = "";
        boolean first = true;
        double[] position = new double[0];
        while (true) {
            String word = Ipi.header(next(line, Ipi.HEADER));
            switch (word) {
                case "STATUS" -> Ipi.putHeader(out, status);
                case "INIT" -> {
                    int length = Ipi.skip(next(line, 2 * Integer.BYTES), Integer.BYTES)
                            .getInt();
                    system = Ipi.text(next(line, length), length);
                    status = "READY";
                }
                case "POSDATA" -> {
                    int atoms = Ipi.skip(next(line, 2 * Ipi.MATRIX + Integer.BYTES), 2 * Ipi.MATRIX)
                            .getInt();
                    position = new double[3 * atoms];
                    next(line, Double.BYTES * position.length).asDoubleBuffer().get(position);
                    Ipi.skip(in, Double.BYTES * position.length);
                    status = "HAVEDATA";
                }
                case "GETFORCE" -> {
                    if (first) {
                        flush(line);
                        first = false;
                    }
                    answer(xtb, system, position);
                    status = "NEEDINIT";
                }
                default -> throw new EOFException(word);
            }
        }
    }

    private void answer(XtbLibrary xtb, String system, double[] position) {
        double[] gradient = new double[position.length];
        double energy = Double.NaN;
        StringBuilder text = new StringBuilder();
        long began = System.nanoTime();
        try {
            energy = xtb.evaluate(system, position, gradient);
        } catch (XtbLibrary.Failure failure) {
            text.append(' ').append(Ipi.FAILED).append(' ').append(failure.getMessage());
        }
        byte[] extra =
                text.insert(0, 1e-9 * (System.nanoTime() - began)).toString().getBytes(StandardCharsets.UTF_8);
        Ipi.putHeader(out, "FORCEREADY").putDouble(energy).putInt(position.length / 3);
        for (double component : gradient) {
            out.putDouble(-component);
        }
        out.put(new byte[Ipi.MATRIX]).putInt(extra.length).put(extra);
    }

    /** The input, with at least so many bytes. Replies are held until the server must be waiting for them. */
    private ByteBuffer next(SocketChannel line, int bytes) throws IOException {
        while (in.remaining() < bytes) {
            flush(line);
            if (line.read(in.compact()) < 0) {
                throw new EOFException();
            }
            in.flip();
        }
        return in;
    }

    private void flush(SocketChannel line) throws IOException {
        for (out.flip(); out.hasRemaining(); ) {
            line.write(out);
        }
        out.clear();
    }
}
