package org.envalira.testing;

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
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;

/** An SMTP server that refuses one address, or offers STARTTLS. GreenMail does neither. */
public final class ScriptedServer implements AutoCloseable {
    private final ServerSocket socket;
    private final String refused;
    private final String reply;
    private final SSLContext tls;
    private final List<String> accepted = new CopyOnWriteArrayList<>();
    private final Thread listener = new Thread(this::listen);

    public ScriptedServer(int port, String refused, String reply, SSLContext tls) throws IOException {
        this.tls = tls;
        this.socket = new ServerSocket(port, 5, InetAddress.getLoopbackAddress());
        this.refused = refused;
        this.reply = reply;
        listener.start();
    }

    public List<String> accepted() {
        return accepted;
    }

    private void listen() {
        while (!socket.isClosed()) {
            try (Socket client = socket.accept()) {
                client.getOutputStream().write("220 localhost\r\n".getBytes(UTF_8));
                converse(client);
            } catch (IOException ended) {
                // A client that distrusts the certificate hangs up.
            }
        }
    }

    private void converse(Socket client) throws IOException {
        BufferedReader lines = new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8));
        OutputStream replies = client.getOutputStream();
        boolean offersTls = tls != null && !(client instanceof SSLSocket);
        boolean data = false;
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            if (offersTls && line.startsWith("EHLO")) {
                replies.write("250-localhost\r\n250 STARTTLS\r\n".getBytes(UTF_8));
                continue;
            }
            if (offersTls && line.equals("STARTTLS")) {
                replies.write("220 go on\r\n".getBytes(UTF_8));
                converse(tls.getSocketFactory().createSocket(client, null, true));
                return;
            }
            data = line.equals("DATA") || (data && !line.equals("."));
            if (line.startsWith("RCPT") && !line.contains(refused)) {
                accepted.add(line.replaceAll(".*<|>.*", "") + (client instanceof SSLSocket ? " over TLS" : ""));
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
