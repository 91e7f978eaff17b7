package org.switchback.io.calculators;

import java.io.EOFException;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The i-PI server's end of the line to one worker, over a Unix socket. It serves one thread at a time. */
final class Worker {
    /** How often a waiting thread looks whether it should go on waiting. */
    private static final long POLL_MILLIS = 100;

    /** A worker whose socket has closed may still be printing why. */
    private static final long DYING_MILLIS = 1000;

    /** Time for a calculator to close its files and end its own programs. */
    private static final long LEAVING_MILLIS = 300;

    private final String executable;
    private final Path socket;
    private final Selector selector;
    private final ServerSocketChannel server;
    private final WorkerProcess process;
    private volatile @Nullable SocketChannel line;
    private ByteBuffer in = Ipi.buffer(0);
    private int size;
    private long clock;
    private boolean ready;

    /** The caller would wait no longer. */
    static final class GivenUp extends IOException {
        private static final long serialVersionUID = 1L;
    }

    /** Starts the process, and does not wait for it. */
    Worker(Program program, String executable) throws IOException {
        this.executable = executable;
        selector = Selector.open();
        server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
        Path scratch = null;
        Path meeting = null;
        try {
            scratch = Host.privateDirectory(Host.temporary());
            meeting = Host.temporaryForSockets().equals(Host.temporary())
                    ? scratch
                    : Host.privateDirectory(Host.temporaryForSockets());
            socket = meeting.resolve("i-pi");
            server.bind(UnixDomainSocketAddress.of(socket)).configureBlocking(false);
            server.register(selector, SelectionKey.OP_ACCEPT);
            process = new WorkerProcess(program.command(executable, socket, scratch), scratch, meeting);
        } catch (IOException | RuntimeException failure) {
            closeChannels();
            for (Path made : new Path[] {scratch, meeting}) {
                if (made != null) {
                    Host.remove(made);
                }
            }
            throw failure;
        }
    }

    String executable() {
        return executable;
    }

    WorkerProcess process() {
        return process;
    }

    /** Whether the program has come far enough to connect. */
    boolean hasConnected() {
        return line != null;
    }

    /** Whether its calculator has been set up, which a worker says by answering before its first energy is due. */
    boolean isReady() {
        return ready;
    }

    /** The seconds that the present call has taken, not counting a start that is over. */
    double secondsWaited() {
        return 1e-9 * (System.nanoTime() - clock);
    }

    /**
     * Makes one call. After an exception the worker is of no more use.
     *
     * @throws GivenUp soon after {@code giveUp} turns true
     */
    Answer call(ByteBuffer request, double[] forces, Runnable meanwhile, BooleanSupplier giveUp) throws IOException {
        clock = System.nanoTime();
        SocketChannel channel = line != null ? line : accept(giveUp);
        SelectionKey key = channel.keyFor(selector);
        channel.write(request);
        while (request.hasRemaining()) {
            key.interestOps(SelectionKey.OP_WRITE);
            await(giveUp);
            key.interestOps(SelectionKey.OP_READ);
            channel.write(request);
        }
        meanwhile.run();
        if (size != forces.length) {
            size = forces.length;
            in = Answer.buffer(size);
        }
        in.clear();
        while (true) {
            await(giveUp);
            if (channel.read(in) < 0) {
                throw new EOFException();
            }
            if (!ready) {
                ready = true;
                clock = System.nanoTime();
            }
            Answer answer = Answer.decode(in, forces);
            if (answer != null) {
                return answer;
            }
        }
    }

    private SocketChannel accept(BooleanSupplier giveUp) throws IOException {
        SocketChannel channel = server.accept();
        while (channel == null) {
            await(giveUp);
            channel = server.accept();
        }
        line = channel;
        server.close();
        Files.deleteIfExists(socket);
        channel.configureBlocking(false).register(selector, SelectionKey.OP_READ);
        return channel;
    }

    private void await(BooleanSupplier giveUp) throws IOException {
        while (selector.select(ready -> {}, POLL_MILLIS) == 0) {
            if (!process.isAlive()) {
                throw new EOFException();
            }
            if (giveUp.getAsBoolean()) {
                throw new GivenUp();
            }
        }
    }

    /** Ends a worker whose call has failed, and says what became of it. */
    String bury(IOException failure) {
        boolean ended = !(failure instanceof GivenUp) && process.awaitExit(DYING_MILLIS);
        kill();
        return ended ? process.ending() : "broke off (" + failure + ")";
    }

    /** Asks an idle worker to end, which it does when its line closes. */
    void dismiss() {
        closeChannels();
    }

    /** Waits briefly for a dismissed worker, and then makes sure. */
    void seeOff() {
        process.awaitExit(LEAVING_MILLIS);
        kill();
    }

    void kill() {
        process.kill();
        closeChannels();
    }

    private void closeChannels() {
        SocketChannel channel = line;
        try (selector;
                server;
                channel) {
            selector.wakeup();
        } catch (IOException unclosable) {
            // Nothing is left to be read from them.
        }
    }
}
