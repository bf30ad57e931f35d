package org.envalira.radio;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The network at the start of a cell's global identity (CGI, ECGI or NCGI; 3GPP TS 23.003), as tools spell those. */
public final class CellIdentities {

    private static final String MCC = "([2-7]\\d\\d)";
    private static final String MARK = "[-–:/_.,;| ]{1,3}";
    private static final String REST = "(?:0x)?\\p{XDigit}+(?:" + MARK + "(?:0x)?\\p{XDigit}+)*";

    /** 208-01-100-12345, and MCC=208 MNC=01. No cell's own number is written like these. */
    private static final List<Pattern> UNMISTAKABLE = List.of(
            Pattern.compile(MCC + MARK + "(\\d{1,3})" + MARK + "(?!\\d{3}$)" + REST),
            Pattern.compile("(?i)\\W*mcc\\W*" + MCC + "\\W+mnc\\W*(\\d{1,3})\\b.*"));

    /** 20801-25600001, 208-01-123, and 208-01 alone. */
    private static final List<Pattern> PARTED = List.of(
            Pattern.compile(MCC + "(\\d{2,3})" + MARK + REST),
            Pattern.compile(MCC + MARK + "(\\d{1,3})(?:" + MARK + REST + ")?"));

    /** 208010010012345, or with the cell in hexadecimal. A cell's number alone has nine digits at most. */
    private static final Pattern JOINED = Pattern.compile(MCC + "(\\d\\d)(\\p{XDigit})\\p{XDigit}{4,}(?:[.,]0+)?");

    private static final int SHORTEST_JOINED_CGI = 14;

    /** 2.08015E+14: a spreadsheet has rounded the cell away, and left the network. */
    private static final Pattern ROUNDED = Pattern.compile("([2-7])[.,](\\d{4,})[eE]\\+?1\\d");

    /** As it is sent over the air, with each pair of digits swapped: 02F810 is 208-01. */
    private static final Pattern OCTETS = Pattern.compile("(?i)(?:0x)?(\\d)([2-7])f(\\d)(\\d)(\\d)\\p{XDigit}{7,10}");

    /** The countries, all in the Americas but India, whose network codes have three digits. */
    private static final Pattern THREE_DIGIT_COUNTRIES =
            Pattern.compile("3(02|1[0-6]|3[48]|4[2468]|5[2468]|6[056]|76)|405|7(08|22|32)");

    private static final String ANDROIDS_UNKNOWN = String.valueOf(Integer.MAX_VALUE);

    /** An LTE cell's identity is its eNB's, then eight bits. */
    public static final int CELLS_OF_A_NODE = 256;

    private static final Pattern NUMBER = Pattern.compile("(?i)0x\\p{XDigit}{1,9}|\\d{1,11}");

    /** What phones write for a cell that they do not know: all bits set, in each width. */
    private static final Set<Long> NO_IDS = Set.of(0L, 0xFFFFL, 0xFFFFFFFL, 0x7FFFFFFFL, 0xFFFFFFFFL, 0xFFFFFFFFFL);

    private CellIdentities() {}

    /**
     * A cell's identity within its network: 20481537, 0x1388601, 80006-1, or the end of 208-01-20481537. Under 256, an LTE
     * number is only that of a sector, and no identity.
     */
    public static Optional<Long> idOf(Technology technology, String text) {
        String[] parts = text.strip().replaceFirst("^(\\d+)[.,]0+$", "$1").split(MARK, -1);
        if (!Arrays.stream(parts).allMatch(part -> NUMBER.matcher(part).matches())
                || (parts.length == 2 && text.matches("[2-7]\\d\\d" + MARK + "\\d\\d"))) {
            return Optional.empty();
        }
        long last = numberOf(parts[parts.length - 1]);
        boolean sector = technology == Technology.LTE && last < CELLS_OF_A_NODE;
        long id = sector && parts.length > 1 ? numberOf(parts[parts.length - 2]) * CELLS_OF_A_NODE + last : last;
        long highest = technology == Technology.NR ? 0xFFFFFFFFFL : 0xFFFFFFFL;
        return id <= highest && !NO_IDS.contains(id) && (!sector || id >= CELLS_OF_A_NODE)
                ? Optional.of(id)
                : Optional.empty();
    }

    private static long numberOf(String digits) {
        return digits.regionMatches(true, 0, "0x", 0, 2)
                ? Long.parseLong(digits.substring(2), 16)
                : Long.parseLong(digits);
    }

    /** For a text that is known to be a global identity. */
    public static Optional<Network> networkOfGlobal(String text) {
        if (text.equals(ANDROIDS_UNKNOWN)) {
            return Optional.empty();
        }
        Matcher rounded = ROUNDED.matcher(text);
        if (rounded.matches()) {
            return joined(rounded.group(1) + rounded.group(2) + "00000");
        }
        Matcher octets = OCTETS.matcher(text.replace(" ", ""));
        if (octets.matches()) {
            return Network.parse(octets.replaceFirst("$2$1$3-$5$4"));
        }
        return first(UNMISTAKABLE, text).or(() -> joined(text)).or(() -> first(PARTED, text));
    }

    /** For a text that may as well be a cell's number within its network. */
    public static Optional<Network> networkIfGlobal(String text) {
        return first(UNMISTAKABLE, text)
                .or(() -> text.length() >= SHORTEST_JOINED_CGI ? joined(text) : Optional.empty());
    }

    private static Optional<Network> first(List<Pattern> spellings, String text) {
        return spellings.stream()
                .map(spelling -> spelling.matcher(text))
                .filter(Matcher::matches)
                .findFirst()
                .flatMap(found -> Network.parse(found.group(1) + "-" + found.group(2)));
    }

    private static Optional<Network> joined(String text) {
        Matcher joined = JOINED.matcher(text);
        if (!joined.matches()) {
            return Optional.empty();
        }
        boolean threeDigits = THREE_DIGIT_COUNTRIES.matcher(joined.group(1)).matches();
        return Network.parse(joined.group(1) + "-" + joined.group(2) + (threeDigits ? joined.group(3) : ""));
    }
}
