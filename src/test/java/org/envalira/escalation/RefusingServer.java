package org.envalira.escalation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** An SMTP server that refuses one address. GreenMail takes every address. */
final class RefusingServer implements AutoCloseable {
    private final ServerSocket socket;
    private final String refused;
    private final String reply;
    private final List<String> accepted = new CopyOnWriteArrayList<>();
    private final Thread listener = new Thread(this::listen);

    RefusingServer(int port, String refused, String reply) throws IOException {
        this.socket = new ServerSocket(port, 5, InetAddress.getLoopbackAddress());
        this.refused = refused;
        this.reply = reply;
        listener.start();
    }

    List<String> accepted() {
        return accepted;
    }

    private void listen() {
        while (!socket.isClosed()) {
            try (Socket client = socket.accept()) {
                converse(
                        new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8)),
                        client.getOutputStream());
            } catch (IOException closed) {
                return;
            }
        }
    }

    private void converse(BufferedReader lines, OutputStream replies) throws IOException {
        replies.write("220 localhost\r\n".getBytes(UTF_8));
        boolean data = false;
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            data = line.equals("DATA") || (data && !line.equals("."));
            if (line.startsWith("RCPT") && !line.contains(refused)) {
                accepted.add(line.replaceAll(".*<|>.*", ""));
            }
            if (!data || line.equals("DATA")) {
                replies.write(
                        ((data ? "354 go on" : line.contains(refused) ? reply : "250 ok") + "\r\n").getBytes(UTF_8));
            }
        }
    }

    @Override
    public void close() throws IOException, InterruptedException {
        socket.close();
        listener.join();
    }
}
