package org.envalira.http.form;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.fileupload2.core.FileItemInput;
import org.apache.commons.fileupload2.core.FileItemInputIterator;
import org.apache.commons.fileupload2.jakarta.servlet6.JakartaServletDiskFileUpload;
import org.envalira.files.Spool;
import org.envalira.http.Requests;
import org.envalira.input.Form;
import org.envalira.input.Refusal;
import org.envalira.input.Upload;
import org.envalira.language.Phrase;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.util.WebUtils;

/** A multipart request, read when it is first asked for a value. Its files go into encrypted spools, and only if the sender is signed in. */
final class Multipart extends HttpServletRequestWrapper {
    private static final int MOST_PARTS = 2500;
    private static final int MOST_FILES = 20;
    private static final int MOST_TEXT_BYTES = 1 << 20;
    private static final long MOST_FILE_BYTES = Upload.MOST_MEGABYTES * Upload.MEGABYTE;

    private static final Pattern CHARSET = Pattern.compile("(?i);\\s*charset\\s*=\\s*\"?([^\\s;\"]+)");

    private final Map<String, String[]> parameters = new LinkedHashMap<>();
    private final List<Spool> spools = new ArrayList<>();
    private final List<Upload> uploads = new ArrayList<>();
    private final List<Refusal.Fault> faults = new ArrayList<>();
    private boolean read;
    private boolean tooLarge;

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
            } catch (IOException | InvalidPathException | IllegalStateException broken) {
                fault("file", "request.broken-upload");
            }
        }
        return parameters;
    }

    private void readParts() throws IOException {
        JakartaServletDiskFileUpload parser = new JakartaServletDiskFileUpload();
        // Byte for byte, so that a name can be decoded like any other text.
        parser.setHeaderCharset(ISO_8859_1);
        parser.setMaxPartHeaderSize(8192);
        FileItemInputIterator parts = parser.getItemIterator((HttpServletRequest) getRequest());
        int textBytes = 0;
        for (int count = 0; parts.hasNext(); count++) {
            FileItemInput part = parts.next();
            if (count > MOST_PARTS || textBytes > MOST_TEXT_BYTES) {
                throw new IOException("too many values");
            }
            if (part.isFormField()) {
                byte[] text = part.getInputStream().readNBytes(MOST_TEXT_BYTES + 1);
                textBytes += text.length;
                parameters.merge(
                        fromHeader(part.getFieldName()),
                        new String[] {decoded(text, part)},
                        (old, added) -> Stream.concat(Arrays.stream(old), Arrays.stream(added))
                                .toArray(String[]::new));
            } else if (!part.getName().isEmpty() && Requests.actor().isPresent()) {
                readFile(part);
            }
        }
    }

    /** RFC 7578: by the part's own charset, else by the field _charset_. Some programs state it for the whole request. */
    private String decoded(byte[] text, FileItemInput part) throws IOException {
        Optional<String> stated = charsetIn(part.getContentType())
                .or(() -> Optional.ofNullable(getParameter("_charset_")))
                .or(() -> charsetIn(getContentType()));
        try {
            Charset charset = stated.map(Charset::forName).orElse(UTF_8);
            // Programs state these by default whatever they send, so the bytes decide.
            return Set.of(UTF_8, ISO_8859_1, StandardCharsets.US_ASCII).contains(charset)
                    ? utf8OrWindows(text)
                    : charset.newDecoder().decode(ByteBuffer.wrap(text)).toString();
        } catch (IllegalArgumentException | CharacterCodingException unreadable) {
            fault(fromHeader(part.getFieldName()), "request.wrong-charset", stated.orElse(""));
            return "";
        }
    }

    private static Optional<String> charsetIn(@Nullable String contentType) {
        return CHARSET.matcher(requireNonNullElse(contentType, ""))
                .results()
                .map(found -> found.group(1))
                .findFirst();
    }

    private static String utf8OrWindows(byte[] text) {
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(text)).toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(text, Charset.forName("windows-1252"));
        }
    }

    /** A name that was sent as filename*= is decoded already. */
    private static String fromHeader(String name) {
        return ISO_8859_1.newEncoder().canEncode(name) ? utf8OrWindows(name.getBytes(ISO_8859_1)) : name;
    }

    private void readFile(FileItemInput part) throws IOException {
        long room = MOST_FILE_BYTES - spools.stream().mapToLong(Spool::size).sum();
        // Browsers write a quote in a file's name as %22, and other programs put a backslash before it.
        String name = fromHeader(part.getName()).replace("%22", "\"").replace("\\\"", "\"");
        if (!List.of(Upload.FILE, Upload.SITE_CHECK, Upload.MAIL).contains(String.valueOf(part.getFieldName()))) {
            fault("file", "request.file-elsewhere");
        } else if (uploads.size() == MOST_FILES || room < 0) {
            tooLarge = true;
        } else if (getContentLengthLong() > MOST_FILE_BYTES + MOST_TEXT_BYTES) {
            tooLarge = !uploads.isEmpty();
            uploads.add(new Upload(part.getFieldName(), name, getContentLengthLong(), InputStream::nullInputStream));
        } else {
            Spool spool = Spool.of(part.getInputStream(), room);
            spools.add(spool);
            uploads.add(new Upload(part.getFieldName(), name, spool.size(), spool::open));
            tooLarge = uploads.size() > 1 && spool.size() > room;
        }
    }

    private void fault(String field, String key, Object... arguments) {
        faults.add(new Refusal.Fault(field, Phrase.of(key, arguments)));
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

    /** If any file of the request is incomplete, none is used. */
    void fill(Form form) {
        faults.forEach(form::fault);
        if (tooLarge) {
            form.tooLarge("file", "file.too-many-at-once", MOST_FILES, Upload.MOST_MEGABYTES);
        }
        if (tooLarge || form.hasFault("file")) {
            takeSpools().forEach(Spool::close);
        } else {
            form.withUploads(uploads);
        }
    }

    /** The caller must close the temporary files that it takes. */
    List<Spool> takeSpools() {
        List<Spool> taken = List.copyOf(spools);
        spools.clear();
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
                multipart.takeSpools().forEach(Spool::close);
            }
        }
    }
}
