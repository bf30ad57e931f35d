package org.envalira.escalation;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import org.envalira.demo.DemoClock;
import org.envalira.mail.MailDispatcher;
import org.envalira.testing.Caller;
import org.envalira.testing.Cast;
import org.envalira.testing.Json;
import org.envalira.testing.RunningApplication;
import org.junit.jupiter.api.BeforeEach;

/** A demo whose clock the tests move, always forward, with a real mail server. */
abstract class TimedCast extends Cast {
    static final int MAIL_PORT = RunningApplication.freePort();
    static final GreenMail MAIL = new GreenMail(new ServerSetup(MAIL_PORT, "127.0.0.1", ServerSetup.PROTOCOL_SMTP));
    private static final RunningApplication TIMED = start();

    TimedCast() {
        super(TIMED);
    }

    private static RunningApplication start() {
        MAIL.start();
        return RunningApplication.demo("--spring.mail.host=127.0.0.1", "--spring.mail.port=" + MAIL_PORT);
    }

    /** Complaints of earlier tests would otherwise be escalated, and mailed about, for ever. */
    @BeforeEach
    void endAllComplaints() {
        for (Caller administration : List.of(sta, anfr)) {
            administration
                    .items("/complaints")
                    .valueStream()
                    .filter(complaint -> Json.texts(complaint.get("steps")).contains("withdraw"))
                    .forEach(complaint -> administration
                            .step(complaint.get("reference").asString(), "withdraw", "text", "Over")
                            .has(200));
        }
        sweep();
    }

    void jump(Duration time) {
        application.jump(time);
    }

    void jumpTo(LocalDateTime inParis) {
        application
                .bean(DemoClock.class)
                .setTo(inParis.atZone(ZoneId.of("Europe/Paris")).toInstant());
    }

    LocalDate today() {
        return LocalDate.parse(day(0));
    }

    void passDays(int days) {
        jumpTo(today().plusDays(days).atTime(0, 1));
        sweep();
    }

    void sweep() {
        application.bean(Sweep.class).run();
        application.bean(MailDispatcher.class).deliver();
    }

    static List<MimeMessage> mailAbout(String words) {
        return Arrays.stream(MAIL.getReceivedMessages())
                .filter(message -> header(message, "Subject").contains(words))
                .toList();
    }

    static List<String> recipientsOf(String words) {
        return mailAbout(words).stream().map(message -> header(message, "To")).toList();
    }

    static String header(MimeMessage message, String name) {
        try {
            return name.equals("Subject") ? message.getSubject() : message.getHeader(name, ",");
        } catch (MessagingException unreadable) {
            throw new IllegalStateException(unreadable);
        }
    }

    static List<String> levelsOfRungs(Caller caller, String reference) {
        return caller.items("/notices?complaint=" + reference)
                .valueStream()
                .filter(notice -> notice.get("kind").asString().equals("escalation"))
                .map(notice -> notice.get("level").asString())
                .toList();
    }
}
