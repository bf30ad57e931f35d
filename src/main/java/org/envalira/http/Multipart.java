package org.envalira.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.tomcat.util.http.fileupload.FileItemIterator;
import org.apache.tomcat.util.http.fileupload.FileItemStream;
import org.apache.tomcat.util.http.fileupload.FileUpload;
import org.apache.tomcat.util.http.fileupload.InvalidFileNameException;
import org.apache.tomcat.util.http.fileupload.servlet.ServletRequestContext;
import org.envalira.input.Form;
import org.envalira.input.Upload;
import org.envalira.vault.Spool;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.util.WebUtils;

/** A multipart request, read when it is first asked for a value. Its file goes into an encrypted spool, and only if the sender is signed in. */
final class Multipart extends HttpServletRequestWrapper {
    private static final int MOST_PARTS = 2500;
    private static final int MOST_TEXT_BYTES = 1 << 20;
    private static final long MOST_FILE_BYTES = Upload.MOST_MEGABYTES * Upload.MEGABYTE;

    private final Map<String, String[]> parameters = new LinkedHashMap<>();
    private boolean read;
    private @Nullable String faultKey;
    private @Nullable Spool spool;
    private @Nullable Upload upload;

    private Multipart(HttpServletRequest request) {
        super(request);
    }

    static Optional<Multipart> of(HttpServletRequest request) {
        return Optional.ofNullable(WebUtils.getNativeRequest(request, Multipart.class));
    }

    @Override
    public Map<String, String[]> getParameterMap() {
        if (!read) {
            read = true;
            parameters.putAll(super.getParameterMap());
            try {
                readParts();
            } catch (IOException | InvalidFileNameException | IllegalStateException broken) {
                faultKey = "request.broken-upload";
            }
        }
        return parameters;
    }

    private void readParts() throws IOException {
        FileUpload parser = new FileUpload();
        parser.setHeaderEncoding(UTF_8.name());
        parser.setPartHeaderSizeMax(8192);
        FileItemIterator parts = parser.getItemIterator(new ServletRequestContext((HttpServletRequest) getRequest()));
        int textBytes = 0;
        for (int count = 0; parts.hasNext(); count++) {
            FileItemStream part = parts.next();
            if (count > MOST_PARTS || textBytes > MOST_TEXT_BYTES) {
                throw new IOException("too many values");
            }
            if (part.isFormField()) {
                byte[] text = part.openStream().readNBytes(MOST_TEXT_BYTES + 1);
                textBytes += text.length;
                parameters.merge(
                        part.getFieldName(),
                        new String[] {new String(text, UTF_8)},
                        (old, added) -> Stream.concat(Arrays.stream(old), Arrays.stream(added))
                                .toArray(String[]::new));
            } else if (!part.getName().isEmpty() && Requests.actor().isPresent()) {
                readFile(part);
            }
        }
    }

    private void readFile(FileItemStream part) throws IOException {
        if (upload != null || !part.getFieldName().equals("file")) {
            faultKey = "request.one-file";
            return;
        }
        // Browsers write a quote in a file's name as %22.
        String name = part.getName().replace("%22", "\"");
        if (getContentLengthLong() > MOST_FILE_BYTES + MOST_TEXT_BYTES) {
            upload = new Upload(name, getContentLengthLong(), InputStream::nullInputStream);
        } else {
            spool = Spool.of(part.openStream(), MOST_FILE_BYTES);
            upload = new Upload(name, spool.size(), spool::open);
        }
    }

    @Override
    public @Nullable String getParameter(String name) {
        String[] values = getParameterValues(name);
        return values == null ? null : values[0];
    }

    @Override
    public String @Nullable [] getParameterValues(String name) {
        return getParameterMap().get(name);
    }

    @Override
    public Enumeration<String> getParameterNames() {
        return Collections.enumeration(getParameterMap().keySet());
    }

    void fill(Form form) {
        form.withUpload(upload);
        if (faultKey != null) {
            form.fault("file", faultKey);
        }
    }

    /** Whoever takes the spool closes it. */
    Optional<Spool> takeSpool() {
        Optional<Spool> taken = Optional.ofNullable(spool);
        spool = null;
        return taken;
    }

    /** Comes before Spring Security, which looks for the CSRF token among the values. */
    @Component
    @Order(Ordered.HIGHEST_PRECEDENCE + 10)
    static final class Wrapping extends OncePerRequestFilter {
        @Override
        protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
                throws ServletException, IOException {
            if (!requireNonNullElse(request.getContentType(), "")
                    .toLowerCase(Locale.ROOT)
                    .startsWith("multipart/")) {
                chain.doFilter(request, response);
                return;
            }
            Multipart multipart = new Multipart(request);
            try {
                chain.doFilter(multipart, response);
            } finally {
                multipart.takeSpool().ifPresent(Spool::close);
            }
        }
    }
}
