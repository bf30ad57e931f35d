package org.envalira.speed;

import jakarta.persistence.EntityManager;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.envalira.account.member.DemoAccounts;
import org.envalira.complaint.NewComplaints;
import org.envalira.complaint.NewEntries;
import org.envalira.complaint.Steps;
import org.envalira.complaint.request.EntryOptions;
import org.envalira.complaint.request.NewComplaint;
import org.envalira.complaint.request.NewNote;
import org.envalira.complaint.request.StepRequest;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.Reference;
import org.envalira.directory.Actor;
import org.envalira.directory.Role;
import org.envalira.escalation.Sweep;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.testing.RunningApplication;
import org.springframework.transaction.support.TransactionTemplate;

/** Complaints with ten notes each, made through the services. The texts have the lengths and the spread of words of the peer's. */
final class Seed {
    static final List<String> PLACES = Stream.of(
                    "Ar", "Bal", "Can", "Dor", "Es", "Font", "Gra", "Hos", "In", "Llor", "Mer", "Nag", "Or", "Pal",
                    "Quer", "Ran", "Sol", "Tar", "Ur", "Vall")
            .flatMap(
                    start -> Stream.of("alba", "dera", "illo", "ieres", "issa", "ollet", "onne", "osa", "ounet", "udes")
                            .map(end -> start + end))
            .toList();
    private static final int VOCABULARY = 112;
    private static final int PER_TRANSACTION = 500;

    private final RunningApplication application;
    private final Random random = new Random(42);

    Seed(RunningApplication application) {
        this.application = application;
    }

    /** Notified over two years, four in five still open, half of them forwarded. Gives their references. */
    List<String> sow(int count) {
        Actor sta = application.bean(DemoAccounts.class).actor("sta", Role.HANDLER);
        List<String> references = new ArrayList<>();
        // Only for this loading: the server sets it anew when it opens the file.
        application.sql().execute("set cache_size 2000000");
        while (references.size() < count) {
            application
                    .bean(TransactionTemplate.class)
                    .executeWithoutResult(transaction -> IntStream.range(
                                    0, Math.min(PER_TRANSACTION, count - references.size()))
                            .forEach(each -> references.add(complaint(sta, references.size(), count))));
            if (references.size() % 1000 == 0) {
                System.out.println("# made " + references.size() + " complaints");
            }
        }

        return references;
    }

    private String complaint(Actor sta, int number, int count) {
        LocalDate notifiedOn = LocalDate.now(application.bean(Clock.class)).minusDays(730L * (count - number) / count);
        String reference = application
                .bean(NewComplaints.class)
                .report(
                        sta,
                        Input.from(
                                new Form()
                                        .with("complainant", "andorra-telecom")
                                        .with("notifiedOn", notifiedOn)
                                        .with("title", place() + ": " + words(6))
                                        .with("description", words(60))
                                        .with("harm", "interference")
                                        .with("technology", "lte")
                                        .with("place", "Border"),
                                NewComplaint.class),
                        List.of())
                .reference();
        for (int note = 1; note <= 10; note++) {
            forgetEntities();
            application
                    .bean(NewEntries.class)
                    .note(
                            sta,
                            Reference.of(reference),
                            Input.of(new NewNote(
                                    words(25) + (note == 5 ? " near " + place() : ""),
                                    new EntryOptions(null, null, false))));
        }
        if (number % 5 == 0 || number % 2 == 0) {
            application
                    .bean(Steps.class)
                    .take(
                            sta,
                            Reference.of(reference),
                            number % 5 == 0 ? Step.WITHDRAW : Step.FORWARD,
                            Input.from(new Form().with("text", number % 5 == 0 ? "Over" : ""), StepRequest.class));
        }
        if (number % 10 == 9) {
            application.bean(Sweep.class).run();
        }
        forgetEntities();
        return reference;
    }

    private void forgetEntities() {
        EntityManager entities = application.bean(EntityManager.class);
        entities.flush();
        entities.clear();
    }

    private String place() {
        return PLACES.get(random.nextInt(PLACES.size()));
    }

    /** Early words are commoner. */
    private String words(int count) {
        return random.doubles(count)
                .mapToObj(share -> "w" + Integer.toString(1_000_003 * (1 + (int) (share * share * VOCABULARY)), 36))
                .collect(Collectors.joining(" "));
    }
}
