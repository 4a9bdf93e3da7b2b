package org.cmdlink.internal.format.script;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.cmdlink.internal.text.Lazy;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.UnreadableException;

/** A source file that is only tokenized when it is needed. A filter of its words tells quickly whether it may be. */
public final class ScriptFile {
    private final Source source;
    private final BitSet wordHashes;
    private final int mask;
    private final Lazy<TokenizedScript> script;

    public ScriptFile(Source source) {
        this.source = source;
        mask = Integer.highestOneBit(Math.max(256, source.text().length())) * 4 - 1;
        wordHashes = new BitSet(mask + 1);
        script = Lazy.of(() -> tokenize(source));
        int hash = 0;
        for (char c : source.text().toCharArray()) {
            if (isWordCharacter(c)) {
                hash = 31 * hash + c;
            } else if (hash != 0) {
                wordHashes.set(spread(hash));
                hash = 0;
            }
        }
        wordHashes.set(spread(hash));
    }

    /** Splits a text into the words by which files are looked up: {@code app.open-file} has three. */
    public static List<String> wordsOf(String text) {
        return Stream.of(text.split("[^a-zA-Z0-9_]++", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    public Source source() {
        return source;
    }

    public TokenizedScript script() {
        return script.get();
    }

    /** Returns whether the file has a text that starts and ends at the edges of words, in code, a string or a comment. */
    boolean has(String text, List<String> itsWords) {
        for (String word : itsWords) {
            if (!wordHashes.get(spread(word.hashCode()))) {
                return false;
            }
        }
        return source.text().contains(text);
    }

    private int spread(int hash) {
        return (hash ^ (hash >>> 15)) & mask;
    }

    private static boolean isWordCharacter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_';
    }

    /** A file that is nested too deeply is unlikely to be written by hand, so it counts as empty. */
    private static TokenizedScript tokenize(Source source) {
        try {
            return new TokenizedScript(source);
        } catch (UnreadableException e) {
            return new TokenizedScript(source.withText(""));
        }
    }
}
