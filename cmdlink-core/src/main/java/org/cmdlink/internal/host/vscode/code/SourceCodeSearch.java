package org.cmdlink.internal.host.vscode.code;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cmdlink.internal.catalog.CodeSearch;
import org.cmdlink.internal.catalog.Namespace;
import org.cmdlink.internal.format.JsLexer;
import org.cmdlink.internal.format.TokenizedScript;
import org.cmdlink.internal.host.vscode.extension.BuiltInLists;
import org.cmdlink.internal.host.vscode.extension.PrefixOwnership;
import org.cmdlink.internal.host.vscode.extension.VsCodeExtension;
import org.cmdlink.internal.io.SourceReader;
import org.cmdlink.internal.text.Lazy;
import org.cmdlink.internal.text.Limits;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceDecoder;
import org.cmdlink.internal.text.UnreadableException;

/**
 * What the sources say of an id. Ids pass through constants and base classes on their way to {@code registerCommand}, so
 * any literal in an extension's own folder counts unless it is plainly just called. They are read once an id is asked for.
 */
public final class SourceCodeSearch implements CodeSearch {
    private static final Pattern ID = Pattern.compile("[\\w$.:/@!#-]{1,200}+");
    private static final Pattern REGISTERS = Pattern.compile("register\\w*Command\\w*+");
    private static final Pattern OWN_NAME =
            Pattern.compile("(?i)prefix|namespace|(?:ext|extension|package|app)_?(?:id|name)");

    private final ExtensionSources tree;
    private final PrefixOwnership ownership;
    private final Lazy<Found> found;

    /**
     * All that was read.
     *
     * @param builtPrefixes what the code puts before a variable; an empty one stands for any literal
     */
    private record Found(
            Map<String, Evidence> literals,
            Set<String> words,
            Set<String> builtPrefixes,
            Map<String, Namespace> registered) {}

    public SourceCodeSearch(ExtensionSources tree, PrefixOwnership ownership) {
        this.tree = tree;
        this.ownership = ownership;
        found = Lazy.of(this::read);
    }

    @Override
    public Evidence find(String id) {
        Found code = found.get();
        boolean inParts = IntStream.range(1, id.length())
                .filter(at -> id.charAt(at) == '.')
                .anyMatch(dot -> {
                    String end = id.substring(dot + 1);
                    boolean built = code.builtPrefixes.contains(id.substring(0, dot + 1))
                            || (code.builtPrefixes.contains("") && code.literals.containsKey(id.substring(0, dot)));
                    return code.literals.containsKey("." + end)
                            || (built && (code.words.contains(end) || code.literals.containsKey(end)));
                });
        return code.literals.getOrDefault(id, inParts ? Evidence.IN_PARTS : Evidence.NONE);
    }

    @Override
    public Optional<Namespace> namespaceOf(String id) {
        return Optional.ofNullable(found.get().registered.get(PrefixOwnership.prefix(id)));
    }

    private Found read() {
        Found code = new Found(new HashMap<>(), new HashSet<>(), new HashSet<>(), new HashMap<>());
        Set<String> prefixes = tree.extensions().stream()
                .flatMap(extension ->
                        PrefixOwnership.prefixes(extension.contributions().commands()).stream())
                .collect(Collectors.toSet());
        for (Path file : tree.files()) {
            try {
                Source source = new SourceReader(requireNonNull(file.getParent()), new SourceDecoder(null)).read(file);
                Optional<VsCodeExtension> owner = tree.extensionOf(file);
                if (owner.isPresent()
                        || source.text().contains("registerCommand")
                        || prefixes.stream().anyMatch(source.text()::contains)) {
                    read(new TokenizedScript(source), owner, code);
                }
            } catch (UnreadableException e) {
                // Such a file is no source that a person wrote.
            }
        }
        return code;
    }

    private void read(TokenizedScript program, Optional<VsCodeExtension> owner, Found code) {
        for (int at = 0; at < program.tokens().size(); at++) {
            if (program.tokens().get(at).kind() == JsLexer.Kind.WORD) {
                code.words.add(program.text(at));
            } else if (program.isString(at)) {
                List<String> parts =
                        program.parts(at).stream().map(MappedText::text).toList();
                String first = parts.get(0);
                String last = parts.get(parts.size() - 1);
                if (first.endsWith(".")
                        && (parts.size() > 1 || program.text(at + 1).equals("+"))) {
                    code.builtPrefixes.add(first);
                } else if (parts.equals(List.of("", ".", ""))
                        && OWN_NAME.matcher(program.text(at)).find()) {
                    code.builtPrefixes.add("");
                } else if (ID.matcher(last).matches() && (parts.size() == 1 || last.startsWith("."))) {
                    note(last, calleeOf(program, at), owner, code);
                }
            }
        }
    }

    private void note(String id, String callee, Optional<VsCodeExtension> owner, Found code) {
        boolean registers = REGISTERS.matcher(callee).matches();
        // Another package of the repository may be a part of the extension, or just speak of it.
        Evidence trace = callee.equals("executeCommand")
                ? Evidence.CALLED
                : registers || owner.isPresent() ? Evidence.LITERAL : Evidence.IN_PARTS;
        code.literals.merge(id, trace, BinaryOperator.maxBy(Comparator.naturalOrder()));
        String prefix = PrefixOwnership.prefix(id);
        if (registers
                && prefix.length() > 1
                && !BuiltInLists.COMMAND_PREFIXES.get().contains(prefix)) {
            owner.ifPresent(extension -> code.registered.putIfAbsent(prefix, ownership.namespace(prefix, extension)));
        }
    }

    /** The name of the function whose first argument a token is, past any type arguments. */
    private static String calleeOf(TokenizedScript program, int argument) {
        if (!program.text(argument - 1).equals("(")) {
            return "";
        }
        int at = argument - 2;
        for (int depth = 0; (depth > 0 || program.text(at).equals(">")) && argument - at < Limits.NESTING; at--) {
            depth += program.text(at).equals(">") ? 1 : program.text(at).equals("<") ? -1 : 0;
        }
        return program.text(at);
    }
}
