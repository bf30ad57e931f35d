package org.envalira.document;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.poi.hsmf.MAPIMessage;
import org.apache.poi.hsmf.datatypes.AttachmentChunks;
import org.apache.poi.hsmf.datatypes.StringChunk;
import org.apache.poi.hsmf.exceptions.ChunkNotFoundException;
import org.apache.poi.poifs.filesystem.EntryUtils;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.envalira.input.Upload;
import org.envalira.parsing.Texts;
import org.envalira.table.container.OfficeFiles;

/** Reads a .msg file. */
final class OutlookMail {
    private OutlookMail() {}

    /** The library throws for each property that a message lacks, unless it is told not to. */
    static SavedMail read(InputStream bytes) throws IOException {
        try (MAPIMessage message = new MAPIMessage(OfficeFiles.open(bytes.readAllBytes()))) {
            message.setReturnNullOnMissingChunk(true);
            message.guess7BitEncoding();
            List<Upload> files = new ArrayList<>();
            for (AttachmentChunks attachment : message.getAttachmentFiles()) {
                add(files, attachment);
            }
            String address = Optional.ofNullable(message.getMainChunks().getEmailFromChunk())
                    .map(StringChunk::getValue)
                    .filter(value -> value.contains("@"))
                    .map(value -> " <" + value + ">")
                    .orElse("");
            String plain = requireNonNullElse(message.getTextBody(), "");
            String body = plain.isBlank() ? requireNonNullElse(message.getHtmlBody(), "") : plain;
            String start = Texts.start(body, SavedMail.MOST_CHARACTERS);
            return new SavedMail(
                    Optional.ofNullable(message.getMainChunks().getMessageId())
                            .map(StringChunk::getValue)
                            .orElse("")
                            .strip(),
                    (requireNonNullElse(message.getDisplayFrom(), "") + address).strip(),
                    requireNonNullElse(message.getDisplayTo(), ""),
                    requireNonNullElse(message.getSubject(), ""),
                    Optional.ofNullable(message.getMessageDate())
                            .map(Calendar::toInstant)
                            .orElse(null),
                    plain.isBlank() ? HtmlText.of(start) : start,
                    start.length() < body.length(),
                    files);
        } catch (ChunkNotFoundException lacking) {
            throw new IOException(lacking);
        }
    }

    /** A mail that is attached to a mail is a folder in the file, and becomes a file of its own. */
    private static void add(List<Upload> files, AttachmentChunks attachment) throws IOException {
        String name = Stream.of(attachment.getAttachLongFileName(), attachment.getAttachFileName())
                .filter(Objects::nonNull)
                .map(StringChunk::getValue)
                .findFirst()
                .orElse(String.valueOf(files.size() + 1));
        if (attachment.getAttachData() != null) {
            SavedMail.add(files, name, attachment.getAttachData().getValue());
        } else if (attachment.isEmbeddedMessage()) {
            ByteArrayOutputStream copy = new ByteArrayOutputStream();
            try (POIFSFileSystem inner = new POIFSFileSystem()) {
                EntryUtils.copyNodes(attachment.getAttachmentDirectory().getDirectory(), inner.getRoot());
                inner.writeFilesystem(copy);
            }
            SavedMail.add(files, name.replaceFirst("(?i)\\.msg$", "") + ".msg", copy.toByteArray());
        } else {
            SavedMail.add(files, name, new byte[0]);
        }
    }
}
