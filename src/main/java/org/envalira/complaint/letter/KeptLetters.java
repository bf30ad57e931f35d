package org.envalira.complaint.letter;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import lombok.RequiredArgsConstructor;
import org.envalira.crypto.Keys;
import org.envalira.crypto.SealedColumn;
import org.envalira.database.StoredJson;
import org.envalira.files.SealedFiles;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The rows of letters. No rights are checked here. */
@Component
@RequiredArgsConstructor
public class KeptLetters {
    private static final String SELECT =
            "select id, complaint_id, writer, addressee, made_at, sent_on, file_id, size, content from letter where ";

    private final JdbcClient database;
    private final SealedFiles files;
    private final Keys keys;

    /** The latest first. */
    public List<KeptLetter> of(long complaintId) {
        return database.sql(SELECT + "complaint_id = ? order by made_at desc")
                .param(complaintId)
                .query((row, number) -> read(row))
                .list();
    }

    public Optional<KeptLetter> find(UUID id) {
        return database.sql(SELECT + "id = ?")
                .param(id)
                .query((row, number) -> read(row))
                .optional();
    }

    private KeptLetter read(ResultSet row) throws SQLException {
        UUID id = row.getObject(1, UUID.class);
        return new KeptLetter(
                id,
                row.getLong(2),
                row.getString(3),
                row.getString(4),
                row.getObject(5, OffsetDateTime.class).toInstant(),
                row.getObject(6, LocalDate.class),
                row.getObject(7, UUID.class),
                row.getLong(8),
                StoredJson.read(
                        keys.unsealText(row.getBytes(9), SealedColumn.LETTER.purpose(id)), LetterContent.class));
    }

    public void addDraft(KeptLetter letter) {
        database.sql(
                        "insert into letter (id, complaint_id, writer, addressee, made_at, file_id, size, content) values (?, ?, ?, ?, ?, ?, ?, ?)")
                .params(
                        letter.id(),
                        letter.complaintId(),
                        letter.writer(),
                        letter.addressee(),
                        letter.madeAt().atOffset(ZoneOffset.UTC),
                        letter.file(),
                        letter.size(),
                        keys.sealText(StoredJson.write(letter.content()), SealedColumn.LETTER.purpose(letter.id())))
                .update();
    }

    public void markSent(KeptLetter letter, LocalDate day) {
        database.sql("update letter set sent_on = ? where id = ?")
                .params(day, letter.id())
                .update();
    }

    public void erase(KeptLetter letter) {
        database.sql("delete from letter where id = ?").param(letter.id()).update();
        files.erase(letter.file());
    }

    /** The references of the complaints on which a message with any of these digests was recorded. */
    public List<String> recordedOn(String recorder, List<String> digests) {
        return digests.isEmpty()
                ? List.of()
                : database.sql(
                                "select distinct c.reference from received_letter r join complaint c on c.id = r.complaint_id where r.recorder = :recorder and r.digest in (:digests) order by 1")
                        .param("recorder", recorder)
                        .param("digests", digests)
                        .query(String.class)
                        .list();
    }

    public void noteRecorded(String recorder, List<String> digests, long complaintId) {
        digests.forEach(
                digest -> database.sql("insert into received_letter (recorder, digest, complaint_id) values (?, ?, ?)")
                        .params(recorder, digest, complaintId)
                        .update());
    }
}
