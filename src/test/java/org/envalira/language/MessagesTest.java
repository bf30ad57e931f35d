package org.envalira.language;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.envalira.complaint.step.State;
import org.envalira.complaint.step.Step;
import org.envalira.sitecheck.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MessagesTest {
    private static final Pattern IN_TEMPLATE =
            Pattern.compile("(?:#\\{|w\\.say\\(')([a-z][\\w.-]*[\\w])(?=[}(]|'[,)])");
    private static final Pattern IN_JAVA = Pattern.compile(
            "(?:Phrase\\.of|forbidden|conflict|say|(?:fault|invalid|tooLarge|Done\\.at)\\([^,()]+,)\\(?\\s*\"([a-z][\\w-]*\\.[\\w.-]*\\w)\"[,)]");
    private static final Pattern WORD = Pattern.compile("[\\w.-]+");

    /** The codes that the application has, each with the key of its label. */
    private static final List<Coded> CODES = new ClassFileImporter()
            .importPackages("org.envalira").stream()
                    .filter(type -> type.isEnum() && type.isAssignableTo(Coded.class))
                    .flatMap(type -> Arrays.stream(type.reflect().getEnumConstants()))
                    .map(Coded.class::cast)
                    .toList();

    private static Stream<String> files(String folder, String name) throws IOException {
        try (Stream<Path> paths = Files.walk(Path.of(folder))) {
            List<String> texts = new ArrayList<>();
            for (Path path : paths.filter(file -> file.getFileName().toString().matches(name))
                    .toList()) {
                texts.add(Files.readString(path));
            }
            return texts.stream();
        }
    }

    private static Map<String, String> messages(Language language) throws IOException {
        return files(
                        "src/main/resources/messages",
                        "[a-z-]+" + (language == Language.EN ? "" : "_" + language.code()) + "\\.properties")
                .flatMap(String::lines)
                .filter(line -> !line.isBlank())
                .map(line -> line.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }

    private static Set<String> argumentsOf(String message) {
        return Pattern.compile("\\{(\\d+)")
                .matcher(message)
                .results()
                .map(found -> found.group(1))
                .collect(Collectors.toSet());
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void eachLanguageHasEveryMessageWithTheSameArguments(Language language) throws IOException {
        Map<String, String> english = messages(Language.EN);
        Map<String, String> own = messages(language);
        assertThat(own.keySet()).containsExactlyInAnyOrderElementsOf(english.keySet());
        own.forEach((key, message) -> {
            assertThat(argumentsOf(message)).as(key).isEqualTo(argumentsOf(english.get(key)));
            assertThat(new MessageFormat(message).format(new Object[] {2, 2, 2, 2, 2, 2, 2}) + message)
                    .as("%s: formatting swallows a plain apostrophe", key)
                    .doesNotContain("'");
        });
    }

    @Test
    void everyKeyThatIsWrittenOutHasAMessage() throws IOException {
        Set<String> used = Stream.concat(
                        files("templates", ".*\\.html")
                                .flatMap(text -> IN_TEMPLATE.matcher(text).results()),
                        files("src/main/java", ".*\\.java")
                                .flatMap(text -> IN_JAVA.matcher(text).results()))
                .map(found -> found.group(1))
                .collect(Collectors.toSet());
        assertThat(used).hasSizeGreaterThan(500);
        used.removeAll(messages(Language.EN).keySet());
        assertThat(used).isEmpty();
    }

    /** A key is used if it is written out, or can be put together from a beginning, a name or code, and an ending that all are. */
    @Test
    void noMessageIsUnused() throws IOException {
        Set<String> written = Stream.concat(files("templates", ".*\\.html"), files("src/main", ".*\\.java"))
                .flatMap(text -> WORD.matcher(text).results().map(MatchResult::group))
                .collect(Collectors.toSet());
        // Notices of earlier releases are stored with these keys.
        written.addAll(List.of("notice.recovered", "notice.neighbour-invited", "notice.operator-invited"));
        CODES.forEach(code -> written.addAll(List.of(code.key(), code.code())));
        assertThat(messages(Language.EN).keySet().stream().filter(key -> !isMadeOf(key, written)))
                .isEmpty();
    }

    private static boolean isMadeOf(String key, Set<String> written) {
        return written.contains(key)
                || key.matches(
                        "(error|level)\\.\\d+(\\.hint)?|appendix\\.item\\.[a-w]|consentInAdvance\\.(true|false)\\.hint")
                || IntStream.range(1, key.length())
                        .filter(cut -> ".-".indexOf(key.charAt(cut)) >= 0)
                        .anyMatch(cut -> (written.contains(key.substring(0, cut + 1))
                                        && isMadeOf(key.substring(cut + 1), written))
                                || (written.contains(key.substring(cut)) && isMadeOf(key.substring(0, cut), written)));
    }

    @Test
    void everyCodeThatIsShownHasALabel() throws IOException {
        Set<String> keys = messages(Language.EN).keySet();
        Set<Class<?>> labelled = CODES.stream()
                .filter(code -> keys.contains(code.key()))
                .map(Object::getClass)
                .collect(Collectors.toSet());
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
                .flatMap(some -> some);
        assertThat(labelled).hasSizeGreaterThan(20);
        assertThat(Stream.concat(
                                CODES.stream()
                                        .filter(code -> labelled.contains(code.getClass()))
                                        .map(Coded::key),
                                derived)
                        .filter(key -> !keys.contains(key)))
                .isEmpty();
    }

    @Test
    void noTemplateHasWordsOfItsOwn() throws IOException {
        assertThat(files("templates", ".*\\.html")
                        .map(text -> text.replaceAll("(?s)<!--.*?-->|<style.*?</style>|\\[\\[.*?]]|\"[^\"]*\"", "")
                                .replaceAll("<[^>]*>", "")))
                .allSatisfy(text -> assertThat(text).doesNotContainPattern("\\p{L}{2}"));
    }
}
