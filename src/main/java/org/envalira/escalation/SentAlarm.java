package org.envalira.escalation;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import lombok.AccessLevel;
import lombok.Getter;
import org.envalira.directory.PersonErased;
import org.envalira.mail.Recipient;
import org.envalira.notification.NoticeContent;
import org.envalira.parsing.Texts;
import org.jspecify.annotations.Nullable;

/** An alarm that went to a party. The table takes each name once. */
@Entity
@Getter(AccessLevel.PACKAGE)
class SentAlarm {
    static final int LONGEST_NAMES = 2000;

    @Id
    private UUID id = UUID.randomUUID();

    private String complaint;
    private String organisation;
    private String name;

    @Nullable
    private Integer rungDay;

    private int level;
    private LocalDate sentOn;

    /** Those who were written to: on each line an address, a space and a name. */
    private String told;

    protected SentAlarm() {}

    SentAlarm(NoticeContent.About about, String organisation, Alarm alarm, LocalDate sentOn, List<Recipient> told) {
        String names = told.stream()
                .map(recipient -> recipient.address() + " " + recipient.name())
                .collect(Collectors.joining("\n"));
        this.complaint = about.reference();
        this.organisation = organisation;
        this.name = alarm.name();
        this.rungDay = alarm.day();
        this.level = about.level();
        this.sentOn = sentOn;
        this.told = Texts.start(names, LONGEST_NAMES);
    }

    String names() {
        return told.lines().map(line -> line.substring(line.indexOf(' ') + 1)).collect(Collectors.joining(", "));
    }

    void forget(String address) {
        told = told.lines()
                .map(line -> line.startsWith(address + " ") ? " " + PersonErased.NAME : line)
                .collect(Collectors.joining("\n"));
    }
}
