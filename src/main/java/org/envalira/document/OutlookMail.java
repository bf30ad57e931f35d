package org.envalira.document;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Calendar;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.hsmf.MAPIMessage;
import org.apache.poi.hsmf.datatypes.AttachmentChunks;
import org.apache.poi.hsmf.datatypes.ByteChunk;
import org.apache.poi.hsmf.datatypes.Chunks;
import org.apache.poi.hsmf.datatypes.MAPIProperty;
import org.apache.poi.hsmf.datatypes.StringChunk;
import org.apache.poi.hsmf.exceptions.ChunkNotFoundException;
import org.apache.poi.poifs.filesystem.EntryUtils;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.envalira.table.container.OfficeFiles;

/** Reads a .msg file. */
final class OutlookMail {
    /** It unpacks to eight times its size at most. */
    private static final int MOST_PACKED_RTF = 5 << 20;

    private static final Pattern TELLING_HTML = Pattern.compile("(?i)<(s|strike|del)[\\s>]|line-through|(row|col)span");

    private OutlookMail() {}

    /** The library throws for each property that a message lacks, unless it is told not to. */
    static SavedMail read(InputStream bytes) throws IOException {
        try (MAPIMessage message = new MAPIMessage(OfficeFiles.open(bytes.readAllBytes()))) {
            message.setReturnNullOnMissingChunk(true);
            message.guess7BitEncoding();
            MailBody body = new MailBody();
            addText(body, message);
            addMeeting(body, message.getMainChunks());
            for (AttachmentChunks attachment : message.getAttachmentFiles()) {
                add(body, attachment);
            }
            String address = Optional.ofNullable(message.getMainChunks().getEmailFromChunk())
                    .map(StringChunk::getValue)
                    .filter(value -> value.contains("@"))
                    .map(value -> " <" + value + ">")
                    .orElse("");
            return body.under(
                    Optional.ofNullable(message.getMainChunks().getMessageId())
                            .map(StringChunk::getValue)
                            .orElse(""),
                    requireNonNullElse(message.getDisplayFrom(), "") + address,
                    requireNonNullElse(message.getDisplayTo(), ""),
                    requireNonNullElse(message.getSubject(), ""),
                    Optional.ofNullable(message.getMessageDate())
                            .map(Calendar::toInstant)
                            .orElse(null));
        } catch (ChunkNotFoundException lacking) {
            throw new IOException(lacking);
        }
    }

    /** The plain text serves, unless there is none or the formatted one says more. */
    private static void addText(MailBody body, MAPIMessage message) throws ChunkNotFoundException {
        String plain = requireNonNullElse(message.getTextBody(), "");
        String html = requireNonNullElse(message.getHtmlBody(), "");
        String rich = html.isBlank() ? richText(body, message) : "";
        if (!html.isBlank() && (plain.isBlank() || TELLING_HTML.matcher(html).find())) {
            body.addHtml(html);
        } else {
            body.addPlain(plain.isBlank() || rich.contains(HtmlText.STRUCK) ? rich : plain);
        }
    }

    private static String richText(MailBody body, MAPIMessage message) throws ChunkNotFoundException {
        ByteChunk packed = message.getMainChunks().getRtfBodyChunk();
        try {
            if (packed == null || packed.getValue().length <= MOST_PACKED_RTF) {
                return RtfText.of(requireNonNullElse(message.getRtfBody(), ""));
            }
        } catch (RuntimeException damaged) {
            // The rest of the mail can still be read.
        }
        body.note(SavedMail.Caveat.PARTLY_READ);
        return "";
    }

    /** Its place is among properties that the library does not name, so the mail is kept whole. */
    private static void addMeeting(MailBody body, Chunks main) {
        if (main.getMessageClass() != null
                && main.getMessageClass().getValue().matches("IPM\\.(Schedule|Appointment).*")) {
            body.note(SavedMail.Caveat.PARTLY_READ);
            body.addUnlessRepeated(Stream.of(MAPIProperty.START_DATE, MAPIProperty.END_DATE)
                    .flatMap(property -> main.getProperties().getOrDefault(property, List.of()).stream())
                    .flatMap(value -> value.getValue() instanceof Calendar moment
                            ? Stream.of(moment.toInstant().toString())
                            : Stream.empty())
                    .collect(Collectors.joining(" – ")));
        }
    }

    /** A mail that is attached to a mail is a folder in the file, and becomes a file of its own. */
    private static void add(MailBody body, AttachmentChunks attachment) throws IOException {
        String name = Stream.of(attachment.getAttachLongFileName(), attachment.getAttachFileName())
                .filter(Objects::nonNull)
                .map(StringChunk::getValue)
                .findFirst()
                .orElse(
                        attachment.getAttachMimeTag() != null
                                        && attachment
                                                .getAttachMimeTag()
                                                .getValue()
                                                .matches(".*(pkcs7-mime|multipart/signed).*")
                                ? SignedMail.FILE_NAME
                                : body.nextName(""));
        if (attachment.getAttachData() != null) {
            body.addFile(name, attachment.getAttachData().getValue());
        } else if (attachment.isEmbeddedMessage()) {
            ByteArrayOutputStream copy = new ByteArrayOutputStream();
            try (POIFSFileSystem inner = new POIFSFileSystem()) {
                EntryUtils.copyNodes(attachment.getAttachmentDirectory().getDirectory(), inner.getRoot());
                inner.writeFilesystem(copy);
            }
            body.addFile(name.replaceFirst("(?i)\\.msg$", "") + ".msg", copy.toByteArray());
        } else {
            body.note(SavedMail.Caveat.PARTLY_READ);
            body.addFile(name, new byte[0]);
        }
    }
}
