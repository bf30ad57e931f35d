package org.envalira.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.envalira.complaint.Tab;
import org.envalira.complaint.step.Outcome;
import org.envalira.complaint.step.Side;
import org.envalira.complaint.step.State;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.Consent;
import org.envalira.complaint.view.EntryKind;
import org.envalira.complaint.view.Harm;
import org.envalira.directory.Role;
import org.envalira.radio.Technology;
import org.envalira.sitecheck.format.Formats;
import org.envalira.sitecheck.format.Meaning;
import org.envalira.sitecheck.reading.Remark;
import org.envalira.sitecheck.reading.SkipCause;
import org.envalira.sitecheck.verdict.Reason;
import org.envalira.sitecheck.verdict.Verdict;
import org.junit.jupiter.api.Test;

class MessagesTest {
    private static final Pattern IN_TEMPLATE =
            Pattern.compile("(?:#\\{|w\\.say\\(')([a-z][\\w.-]*[\\w])(?=[}(]|'[,)])");
    private static final Pattern IN_JAVA = Pattern.compile(
            "(?:Phrase\\.of|forbidden|conflict|say|(?:fault|invalid|tooLarge|Done\\.at)\\([^,()]+,)\\(?\\s*\"([a-z][\\w-]*\\.[\\w.-]*\\w)\"[,)]");

    private static Stream<String> files(String folder, String ending) throws IOException {
        try (Stream<Path> paths = Files.walk(Path.of(folder))) {
            List<String> texts = new ArrayList<>();
            for (Path path :
                    paths.filter(file -> file.toString().endsWith(ending)).toList()) {
                texts.add(Files.readString(path));
            }
            return texts.stream();
        }
    }

    private static Properties messages() throws IOException {
        Properties messages = new Properties();
        messages.load(new StringReader(
                files("src/main/resources/messages", ".properties").collect(Collectors.joining("\n"))));
        return messages;
    }

    @Test
    void everyKeyThatIsWrittenOutHasAMessage() throws IOException {
        Set<String> used = Stream.concat(
                        files("templates", ".html")
                                .flatMap(text -> IN_TEMPLATE.matcher(text).results()),
                        files("src/main/java", ".java")
                                .flatMap(text -> IN_JAVA.matcher(text).results()))
                .map(found -> found.group(1))
                .collect(Collectors.toSet());

        assertThat(used).hasSizeGreaterThan(500);
        used.removeAll(messages().stringPropertyNames());
        assertThat(used).isEmpty();
    }

    @Test
    void everyCodeThatIsShownHasALabel() throws IOException {
        Stream<Coded[]> shown = Stream.of(
                Step.values(),
                State.values(),
                Side.values(),
                Outcome.values(),
                Harm.values(),
                EntryKind.values(),
                Consent.values(),
                Tab.values(),
                Role.values(),
                Verdict.values(),
                Reason.values(),
                Remark.values(),
                SkipCause.values(),
                Meaning.values(),
                Technology.values());
        Stream<String> derived = Stream.of(
                        Arrays.stream(Step.values()).map(step -> "event." + step.code()),
                        Arrays.stream(Step.values())
                                .filter(step -> step != Step.REPORT)
                                .map(step -> step.key() + ".about"),
                        Arrays.stream(Step.values())
                                .filter(step -> step.needs("text"))
                                .map(step -> "label.text." + step.code()),
                        Arrays.stream(State.values())
                                .map(state ->
                                        (state.isOpen() ? "situation.theirs." : "situation.ended.") + state.code()),
                        Formats.codes().stream().map(code -> "format." + code))
                .flatMap(keys -> keys);

        assertThat(messages().stringPropertyNames())
                .containsAll(Stream.concat(shown.flatMap(Arrays::stream).map(Coded::key), derived)
                        .toList());
    }

    @Test
    void noMessageHasAnApostropheThatFormattingWouldSwallow() throws IOException {
        assertThat(messages().values())
                .allSatisfy(message -> assertThat(new MessageFormat((String) message).toPattern() + message)
                        .doesNotContain("'"));
    }

    @Test
    void noTemplateHasWordsOfItsOwn() throws IOException {
        assertThat(files("templates", ".html")
                        .map(text -> text.replaceAll("(?s)<!--.*?-->|\\[\\[.*?]]|\"[^\"]*\"", "")
                                .replaceAll("<[^>]*>", "")))
                .allSatisfy(text -> assertThat(text).doesNotContainPattern("\\p{L}{2}"));
    }
}
