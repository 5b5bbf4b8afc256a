package reference.job;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import reference.common.LoopbackCluster;

/** Stands in for `nc -lk`: sends a few words, one a line and over and over, to each job that connects. */
final class LineServer implements AutoCloseable {
    private static final List<String> WORDS = List.of("alpha", "beta", "gamma");
    private static final int PAUSE_MILLIS = 10;

    private final ServerSocket server = new ServerSocket(0, 0, InetAddress.getByName(LoopbackCluster.ADDRESS));

    LineServer() throws IOException {
        serveNext();
    }

    int port() {
        return server.getLocalPort();
    }

    private void serveNext() {
        Thread thread = new Thread(() -> {
            try (Socket client = server.accept()) {
                serveNext();
                for (int line = 0; ; line++) {
                    String word = WORDS.get(line % WORDS.size());
                    client.getOutputStream().write((word + "\n").getBytes(StandardCharsets.UTF_8));
                    Thread.sleep(PAUSE_MILLIS);
                }
            } catch (IOException | InterruptedException ended) {
                // The job was cancelled, or the server was closed.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        server.close();
    }
}
