package org.envalira.notification;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import lombok.AccessLevel;
import lombok.Getter;
import org.jspecify.annotations.Nullable;

/** A line in an organisation's inbox. */
@Entity
@Getter(AccessLevel.PACKAGE)
class Notice {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String organisation;

    @Enumerated(EnumType.STRING)
    private NoticeKind kind;

    private String sentence;
    private String path;

    @Nullable
    private String names;

    @Nullable
    private String complaint;

    @Nullable
    private Integer level;

    @Nullable
    private UUID entryId;

    private Instant at;

    protected Notice() {}

    Notice(String organisation, NoticeContent content, Instant at) {
        NoticeContent.About about = content.about();
        this.organisation = organisation;
        this.kind = content.kind();
        NoticeContent.NamedSentence shown =
                requireNonNullElse(content.inInbox(), new NoticeContent.NamedSentence(content.keys(), content.names()));
        this.sentence = String.join(" ", shown.keys());
        this.path = content.path();
        this.names = shown.names().isEmpty() ? null : String.join("\n", shown.names());
        this.complaint = about == null ? null : about.reference();
        this.level = about == null ? null : about.level();
        this.entryId = content.entry();
        this.at = at;
    }

    NoticeView view(long lastRead) {
        return new NoticeView(
                complaint,
                kind,
                level,
                at,
                NoticeContent.sentence(
                        List.of(sentence.split(" ", -1)),
                        names == null ? List.of() : names.lines().toList()),
                path,
                id > lastRead);
    }
}
