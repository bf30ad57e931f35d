package org.envalira.document;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lombok.With;

/** The text that an RTF document shows. The JDK's reader loses what is struck out, and the cells of tables. */
final class RtfText {
    private static final int DEEPEST = 1000;
    private static final Pattern TOKEN = Pattern.compile(
            "\\\\([a-z]{1,32})(-?\\d{1,9})? ?|\\\\'(\\p{XDigit}{2})|\\\\(.)|([{}])|[\\r\\n]++|([^\\\\{}\\r\\n]++)",
            Pattern.DOTALL);
    private static final Set<String> NOT_SHOWN = Set.of(
            "fonttbl",
            "colortbl",
            "stylesheet",
            "info",
            "pict",
            "object",
            "header",
            "footer",
            "fldinst",
            "listtable",
            "revtbl");
    private static final Map<String, String> SIGNS = Map.ofEntries(
            Map.entry("par", "\n"),
            Map.entry("line", "\n"),
            Map.entry("row", "\n"),
            Map.entry("tab", "\t"),
            Map.entry("cell", "\t"),
            Map.entry("lquote", "‘"),
            Map.entry("rquote", "’"),
            Map.entry("ldblquote", "“"),
            Map.entry("rdblquote", "”"),
            Map.entry("endash", "–"),
            Map.entry("emdash", "—"),
            Map.entry("bullet", "•"));
    private static final Map<String, String> ESCAPES =
            Map.of("~", "\u00A0", "_", "-", "\n", "\n", "\r", "\n", "\\", "\\", "{", "{", "}", "}");

    /** @param standIns how many characters follow a Unicode one, for readers that lack it */
    @With
    private record Group(boolean hidden, boolean struck, int standIns) {}

    private final StringBuilder text = new StringBuilder();
    private final Deque<Group> outer = new ArrayDeque<>();
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private Group group = new Group(false, false, 1);
    private Charset charset = Charset.forName("windows-1252");
    private boolean inStruck;
    private int toSkip;

    private RtfText() {}

    /** Each character of the document stands for one of its bytes. It stops soon after a mail's length. */
    static String of(String rtf) {
        RtfText reader = new RtfText();
        for (Matcher token = TOKEN.matcher(rtf);
                token.find() && reader.text.length() <= SavedMail.MOST_CHARACTERS && reader.outer.size() < DEEPEST; ) {
            reader.take(token);
        }
        reader.flush();
        return (reader.text + (reader.inStruck ? HtmlText.STRUCK : ""))
                .replace("\0", "")
                .replace("\t\n", "\n")
                .strip();
    }

    private void take(Matcher token) {
        if (token.group(3) != null) {
            addBytes(new byte[] {(byte) Integer.parseInt(token.group(3), 16)});
        } else if (token.group(6) != null) {
            addBytes(token.group(6).getBytes(StandardCharsets.ISO_8859_1));
        } else if (token.group(1) != null) {
            flush();
            control(token.group(1), token.group(2) == null ? 1 : Integer.parseInt(token.group(2)));
        } else if (token.group(4) != null) {
            flush();
            group = group.withHidden(group.hidden() || token.group(4).equals("*"));
            show(ESCAPES.getOrDefault(token.group(4), ""));
        } else if (token.group(5) != null) {
            flush();
            toSkip = 0;
            if (token.group(5).equals("{")) {
                outer.push(group);
            } else if (!outer.isEmpty()) {
                group = outer.pop();
            }
        }
    }

    private void control(String word, int value) {
        switch (word) {
            case "strike", "striked", "deleted" -> group = group.withStruck(value != 0);
            case "plain" -> group = group.withStruck(false);
            case "uc" -> group = group.withStandIns(Math.max(0, value));
            case "ansicpg" ->
                charset = value > 0 && Charset.isSupported("windows-" + value)
                        ? Charset.forName("windows-" + value)
                        : charset;
            case "u" -> {
                show(String.valueOf((char) value));
                toSkip = group.standIns();
            }
            default -> {
                group = group.withHidden(group.hidden() || NOT_SHOWN.contains(word));
                show(SIGNS.getOrDefault(word, ""));
            }
        }
    }

    private void addBytes(byte[] some) {
        int skipped = Math.min(toSkip, some.length);
        toSkip -= skipped;
        if (!group.hidden()) {
            bytes.write(some, skipped, some.length - skipped);
        }
    }

    private void flush() {
        show(bytes.toString(charset));
        bytes.reset();
    }

    private void show(String words) {
        if (!group.hidden() && !words.isEmpty()) {
            text.append(inStruck != group.struck() ? HtmlText.STRUCK : "").append(words);
            inStruck = group.struck();
        }
    }
}
