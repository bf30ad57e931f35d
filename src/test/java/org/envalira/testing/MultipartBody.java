package org.envalira.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.UUID;

/** A multipart request, built part by part. */
public final class MultipartBody {
    private final String boundary = UUID.randomUUID().toString();
    private final ByteArrayOutputStream body = new ByteArrayOutputStream();

    public MultipartBody field(String name, Object value) {
        return part("name=\"" + name + "\"", value.toString().getBytes(UTF_8));
    }

    public MultipartBody file(String name, byte[] content) {
        return part("name=\"file\"; filename=\"" + name + "\"", content);
    }

    /** The headers go on from "Content-Disposition: form-data; ". */
    public MultipartBody part(String headers, byte[] content) {
        body.writeBytes(
                ("--" + boundary + "\r\nContent-Disposition: form-data; " + headers + "\r\n\r\n").getBytes(UTF_8));
        body.writeBytes(content);
        body.writeBytes("\r\n".getBytes(UTF_8));
        return this;
    }

    public Answer post(Caller caller, String path) {
        body.writeBytes(("--" + boundary + "--\r\n").getBytes(UTF_8));
        return caller.send("POST", path, "multipart/form-data; boundary=" + boundary, body.toByteArray());
    }
}
