package org.envalira.table.guess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.envalira.input.Form;
import org.envalira.language.Folding;
import org.envalira.parsing.Numbers;
import org.envalira.parsing.Texts;
import org.envalira.table.Row;

/** One column of a table's first rows: the words of its name, and the shape of its values. */
public final class ColumnValues {
    private static final double MOST = 0.85;
    private static final Pattern NOTHING = Pattern.compile("(?i)[-?_. ]*|nan|n/?a|null|none|unknown|-?inf");

    /** What tools write for a number that they do not have. */
    private static final Set<Double> FILLERS = Set.of(
            0.0, -1.0, -200.0, -999.0, -9999.0, -32768.0, 32767.0, 65535.0, 268435455.0, 2147483647.0, -2147483648.0);

    private static final Pattern WORD = Pattern.compile("[2345]g(?![a-z])|\\p{L}+|\\d+");
    private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll}{2})(?=\\p{Lu})");

    private final int position;
    private final String name;
    private final List<String> words;
    private final List<String> texts = new ArrayList<>();
    private final double[] byRow;
    private final double[] numbers;
    private int fillers;

    ColumnValues(int position, Row header, List<Row> rows) {
        this.position = position;
        this.name = header.nameOf(position);
        this.words = wordsOf(Texts.start(header.get(position), Form.LINE));
        this.byRow = new double[rows.size()];
        for (int row = 0; row < rows.size(); row++) {
            String cell = rows.get(row).get(position);
            double number = Numbers.parse(cell);
            boolean filler = FILLERS.contains(number);
            byRow[row] = filler ? Double.NaN : number;
            fillers += filler ? 1 : 0;
            if (!filler
                    && !cell.isEmpty()
                    && cell.length() <= Form.LINE
                    && !NOTHING.matcher(cell).matches()) {
                texts.add(cell);
            }
        }
        this.numbers =
                Arrays.stream(byRow).filter(number -> !Double.isNaN(number)).toArray();
    }

    /** In lower case and without accents. A capital begins a word, and so does a number. */
    public static List<String> wordsOf(String name) {
        return WORD.matcher(Folding.fold(HUMP.matcher(name).replaceAll(" ")))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    public int position() {
        return position;
    }

    public String name() {
        return name;
    }

    public List<String> words() {
        return words;
    }

    public boolean hasWord(Pattern word) {
        return words.stream().anyMatch(word.asMatchPredicate());
    }

    public boolean isEmpty() {
        return texts.isEmpty();
    }

    /** Without the cells that stand for no value. */
    public List<String> texts() {
        return texts;
    }

    public DoubleStream numbers() {
        return Arrays.stream(numbers);
    }

    /** One for each row; NaN where it has none. */
    public double numberIn(int row) {
        return byRow[row];
    }

    public int rows() {
        return byRow.length;
    }

    /** A few odd values are allowed. False if it has no value. */
    public boolean mostTexts(Predicate<String> test) {
        return !isEmpty() && texts.stream().filter(test).count() >= MOST * texts.size();
    }

    public boolean mostNumbers(DoublePredicate test) {
        return !isEmpty() && numbers().filter(test).count() >= MOST * texts.size();
    }

    public boolean mostWhole(IntPredicate test) {
        return mostNumbers(
                number -> number == Math.rint(number) && number < Integer.MAX_VALUE && test.test((int) number));
    }

    /** Whether it says 0, or that it has no value, more often than anything else. */
    public boolean isMostlyFiller() {
        return fillers > texts.size();
    }

    public long distinct() {
        return numbers().distinct().count();
    }

    /** NaN if it has no number. */
    public double median() {
        return numbers().sorted().skip(numbers.length / 2).findFirst().orElse(Double.NaN);
    }

    /** The size of each change from one number to the next. */
    public DoubleStream steps() {
        return IntStream.range(1, numbers.length)
                .mapToDouble(at -> Math.abs(numbers[at] - numbers[at - 1]))
                .filter(step -> step > 0);
    }

    /** Whether its numbers stay the same for some rows at a time, as a cell's do. */
    public boolean comesInRuns() {
        return steps().count() * 3 <= numbers.length;
    }

    public boolean changesAt(int row) {
        return row > 0 && Math.abs(byRow[row] - byRow[row - 1]) > 0;
    }
}
