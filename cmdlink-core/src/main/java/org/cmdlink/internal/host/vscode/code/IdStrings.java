package org.cmdlink.internal.host.vscode.code;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.internal.format.JsLexer;
import org.cmdlink.internal.format.script.Binding;
import org.cmdlink.internal.format.script.ConstantResolver;
import org.cmdlink.internal.format.script.Expression;
import org.cmdlink.internal.format.script.ScriptFile;
import org.cmdlink.internal.format.script.ScriptSet;
import org.cmdlink.internal.format.script.StringValue;
import org.cmdlink.internal.format.script.TokenizedScript;
import org.cmdlink.internal.text.Lazy;
import org.cmdlink.internal.text.MappedText;

/** Finds the string expressions in source code that are a given id, or that could be it at run time. */
final class IdStrings {
    private static final Pattern ID_CHARACTERS = Pattern.compile("[\\w$.:@!#/-]{0,200}+");

    /** Matches a dot or a dash beside a part that is computed, as in <code>`${a}.${b}`</code> or {@code a + "." + b}. */
    private static final List<String> JOINTS =
            List.of(".${", "}.", ".\" +", ".' +", "+ \".", "+ '.", ".\"+", ".'+", "+\".", "+'.");

    private final ScriptSet scripts;
    private final ConstantResolver constants;
    private final Map<ScriptFile, List<Sum>> sumsByFile = new ConcurrentHashMap<>();
    private final Lazy<List<ScriptFile>> filesWithJoints;

    /**
     * A template or a sum whose constants are resolved only on demand, because that can mean tokenizing other files. Its
     * literal texts are enough to rule out most ids.
     */
    private record Sum(List<String> literalTexts, Lazy<Built> built) {}

    /** A template or a sum, with as much of its value as is known. */
    record Built(Expression expression, StringValue value) {
        /** Matches a name that suggests the extension's id prefix, such as {@code EXTENSION_ID}. */
        private static final Pattern PREFIX_VARIABLE =
                Pattern.compile("(?i)prefix|namespace|(?:ext|extension|package|app)_?(?:id|name)");

        /**
         * Returns whether the code has the parts that would make this an id, such as the name of a handler. The first
         * segment may also come from the manifest.
         */
        boolean canBe(String id, ScriptSet scripts) {
            return value.fillingFor(id).stream()
                    .flatMap(List::stream)
                    .allMatch(part -> part.isEmpty()
                            || id.startsWith(part + ".")
                            || scripts.scriptsWith(part).anyMatch(script -> hasNameOrLiteral(script, part)));
        }

        private static boolean hasNameOrLiteral(TokenizedScript script, String text) {
            return !script.indexesOf(text).isEmpty()
                    || !script.indexesOfLiteral(text).isEmpty();
        }

        /** Code is full of strings like <code>`${a}.${b}`</code>, so one without a fixed word needs another sign. */
        boolean looksLikeCommand() {
            return !ScriptFile.wordsOf(String.join(" ", value.parts())).isEmpty()
                    || PREFIX_VARIABLE.matcher(expression.span().text()).find();
        }
    }

    IdStrings(ScriptSet scripts) {
        this.scripts = scripts;
        constants = new ConstantResolver(scripts);
        filesWithJoints = Lazy.of(() -> scripts.all().parallelStream()
                .filter(file -> JOINTS.stream().anyMatch(file.source().text()::contains))
                .toList());
    }

    /** Returns whether the literal text of a sum has only characters that ids have. */
    static boolean looksLikeId(Expression sum) {
        return literalTextsOf(sum).allMatch(text -> ID_CHARACTERS.matcher(text).matches());
    }

    private static Stream<String> literalTextsOf(Expression sum) {
        return sum.operands().stream()
                .filter(Expression::isLiteral)
                .flatMap(literal -> sum.script().stringParts(literal.first()).stream())
                .map(MappedText::text);
    }

    /** Returns the string literals that spell a text out whole. */
    Stream<Expression> literalsOf(String text) {
        return scripts.scriptsWith(text)
                .flatMap(script -> script.indexesOfLiteral(text).stream().map(at -> new Expression(script, at, at)));
    }

    /** Returns the templates and sums whose value is an id, or would be with the right parts filled in. */
    Stream<Built> builtOnesFor(String id) {
        List<String> words = ScriptFile.wordsOf(id);
        Stream<ScriptFile> withEnds = words.isEmpty()
                ? Stream.empty()
                : Stream.of(words.get(words.size() - 1), words.get(0))
                        .flatMap(word -> scripts.filesWith(word).stream());
        return Stream.concat(withEnds, Stream.of(filesWithJoints).flatMap(files -> files.get().stream()))
                .distinct()
                .flatMap(file -> sumsByFile.computeIfAbsent(file, this::findSums).stream())
                .filter(sum -> sum.literalTexts.stream().allMatch(id::contains))
                .map(sum -> sum.built.get())
                .filter(built -> !String.join("", built.value.parts()).isEmpty())
                .filter(built -> built.value.fillingFor(id).isPresent());
    }

    /**
     * Finds a file's templates and sums that may be ids. A sum of constants alone, such as {@code PREFIX + NAME}, is found
     * by following each of the file's literals that ends with a dot.
     */
    private List<Sum> findSums(ScriptFile file) {
        TokenizedScript script = file.script();
        Set<Expression> sums = new LinkedHashSet<>();
        for (int at = 0, sumEnd = -1; at < script.tokens().size(); at++) {
            if (!script.isString(at)) {
                continue;
            }
            Expression literal = new Expression(script, at, at);
            if (script.sign(at - 1) == '+'
                    || script.sign(at + 1) == '+'
                    || !script.tokens().get(at).substitutions().isEmpty()) {
                if (at > sumEnd) {
                    Expression sum = literal.enclosingSum();
                    sumEnd = sum.last();
                    sums.add(sum);
                }
            } else if (isPrefix(literal)) {
                Binding.ofValue(script, at).stream()
                        .flatMap(binding -> scripts.references().referencesTo(binding).found().stream())
                        .flatMap(reference -> stringAround(reference).stream())
                        .forEach(sums::add);
            }
        }
        return sums.stream()
                .filter(IdStrings::looksLikeId)
                .map(sum ->
                        new Sum(literalTextsOf(sum).toList(), Lazy.of(() -> new Built(sum, constants.valueOf(sum)))))
                .toList();
    }

    private static boolean isPrefix(Expression literal) {
        JsLexer.Token token = literal.script().tokens().get(literal.first());
        return token.end() - token.start() > 3
                && literal.script().source().text().charAt(token.end() - 2) == '.'
                && looksLikeId(literal);
    }

    private static Optional<Expression> stringAround(Expression part) {
        TokenizedScript script = part.script();
        int template = script.parent(script.parent(part.first()));
        return script.isString(template)
                ? Optional.of(new Expression(script, template, template).enclosingSum())
                : Optional.of(part.enclosingSum()).filter(sum -> !sum.equals(part));
    }
}
