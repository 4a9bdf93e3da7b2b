package org.cmdlink.testing;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes seeded documents from templates, in which each {@code §} becomes a number that no other link has. */
public final class RandomText {
    /** -Dseed and -Dsamples run the generated tests further than a build needs to. */
    public static final long SEED = Long.getLong("seed", 20261220);

    private final Random random = new Random(SEED);
    private int number;

    /** With -Dquick, tests take about one in this many of their usual samples. */
    private static final int STEP = Boolean.getBoolean("quick") ? 20 : 1;

    public static int samples(int usual) {
        return Integer.getInteger("samples", Math.max(usual / STEP, Math.min(usual, 20)));
    }

    /** How many cases of some kind the samples must hold for a test to mean something. Few samples vary more. */
    public static int leastYield(int usual) {
        return usual / (2 * STEP - 1);
    }

    /** The positions at which a test cuts a text short: all of them, or with -Dquick a random few. */
    public static int[] cuts(int length) {
        int first = new Random(SEED + length).nextInt(STEP);
        return IntStream.iterate(first, cut -> cut < length, cut -> cut + STEP).toArray();
    }

    public <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    public int upTo(int most) {
        return 1 + random.nextInt(most);
    }

    public String join(int most, String separator, Supplier<String> part) {
        return Stream.generate(part).limit(upTo(most)).collect(Collectors.joining(separator));
    }

    /** Fills a template: {@code §} is the same new number throughout, and each {@code ¶} is a new part. */
    public String fill(String template, Supplier<String> part) {
        String numbered = template.replace("§", String.valueOf(++number));
        return Pattern.compile("¶").matcher(numbered).replaceAll(unused -> Matcher.quoteReplacement(part.get()));
    }

    /** Puts one prefix before the first line, and another before the rest. */
    public static String indent(String text, String first, String rest) {
        return first + text.replace("\n", "\n" + rest).replaceAll("(?m) +$", "");
    }
}
