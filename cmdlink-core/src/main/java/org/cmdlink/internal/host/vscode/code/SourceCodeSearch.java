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
 * Searches an extension's source code for evidence that it registers a command id. Ids often reach
 * {@code registerCommand} through constants and base classes, so any string literal in the extension's own folder
 * counts, unless it is passed directly to {@code executeCommand}. The sources are read on the first lookup.
 */
public final class SourceCodeSearch implements CodeSearch {
    private static final Pattern ID = Pattern.compile("[\\w$.:/@!#-]{1,200}+");
    private static final Pattern REGISTER_FUNCTION = Pattern.compile("register\\w*Command\\w*+");

    /** Matches a variable name that suggests the extension's id prefix, such as {@code EXTENSION_ID}. */
    private static final Pattern PREFIX_VARIABLE =
            Pattern.compile("(?i)prefix|namespace|(?:ext|extension|package|app)_?(?:id|name)");

    private final ExtensionSources sources;
    private final PrefixOwnership ownership;
    private final Lazy<CodeIndex> codeIndex;

    /**
     * The strings and names collected from all source files.
     *
     * @param literals the strongest evidence for each string literal that looks like an id
     * @param words all identifiers and keywords
     * @param dynamicPrefixes the literals that the code puts before a variable, such as {@code app.} in
     *     {@code "app." + name}. An empty string means that the prefix is a variable too, so any literal may be one.
     * @param registeredNamespaces the namespaces in which the code registers commands, by prefix
     */
    private record CodeIndex(
            Map<String, Evidence> literals,
            Set<String> words,
            Set<String> dynamicPrefixes,
            Map<String, Namespace> registeredNamespaces) {}

    public SourceCodeSearch(ExtensionSources sources, PrefixOwnership ownership) {
        this.sources = sources;
        this.ownership = ownership;
        codeIndex = Lazy.of(this::indexSources);
    }

    @Override
    public Evidence find(String id) {
        CodeIndex code = codeIndex.get();
        boolean inParts = IntStream.range(1, id.length())
                .filter(at -> id.charAt(at) == '.')
                .anyMatch(dot -> {
                    String suffix = id.substring(dot + 1);
                    boolean hasDynamicPrefix = code.dynamicPrefixes.contains(id.substring(0, dot + 1))
                            || (code.dynamicPrefixes.contains("") && code.literals.containsKey(id.substring(0, dot)));
                    return code.literals.containsKey("." + suffix)
                            || (hasDynamicPrefix && (code.words.contains(suffix) || code.literals.containsKey(suffix)));
                });
        return code.literals.getOrDefault(id, inParts ? Evidence.IN_PARTS : Evidence.NONE);
    }

    @Override
    public Optional<Namespace> namespaceOf(String id) {
        return Optional.ofNullable(codeIndex.get().registeredNamespaces.get(PrefixOwnership.prefix(id)));
    }

    private CodeIndex indexSources() {
        CodeIndex code = new CodeIndex(new HashMap<>(), new HashSet<>(), new HashSet<>(), new HashMap<>());
        Set<String> prefixes = sources.extensions().stream()
                .flatMap(extension ->
                        PrefixOwnership.prefixes(extension.contributions().commands()).stream())
                .collect(Collectors.toSet());
        for (Path file : sources.files()) {
            try {
                Source source = new SourceReader(requireNonNull(file.getParent()), new SourceDecoder(null)).read(file);
                Optional<VsCodeExtension> owner = sources.extensionOf(file);
                if (owner.isPresent()
                        || source.text().contains("registerCommand")
                        || prefixes.stream().anyMatch(source.text()::contains)) {
                    indexScript(new TokenizedScript(source), owner, code);
                }
            } catch (UnreadableException e) {
                // A file that is unreadable is unlikely to be hand-written source, so skip it.
            }
        }
        return code;
    }

    private void indexScript(TokenizedScript script, Optional<VsCodeExtension> owner, CodeIndex code) {
        for (int at = 0; at < script.tokens().size(); at++) {
            if (script.tokens().get(at).kind() == JsLexer.Kind.WORD) {
                code.words.add(script.text(at));
            } else if (script.isString(at)) {
                List<String> parts =
                        script.stringParts(at).stream().map(MappedText::text).toList();
                String first = parts.get(0);
                String last = parts.get(parts.size() - 1);
                if (first.endsWith(".")
                        && (parts.size() > 1 || script.text(at + 1).equals("+"))) {
                    code.dynamicPrefixes.add(first);
                } else if (parts.equals(List.of("", ".", ""))
                        && PREFIX_VARIABLE.matcher(script.text(at)).find()) {
                    code.dynamicPrefixes.add("");
                } else if (ID.matcher(last).matches() && (parts.size() == 1 || last.startsWith("."))) {
                    recordLiteral(last, calleeOf(script, at), owner, code);
                }
            }
        }
    }

    private void recordLiteral(String id, String callee, Optional<VsCodeExtension> owner, CodeIndex code) {
        boolean registers = REGISTER_FUNCTION.matcher(callee).matches();
        // Another package in the repository may be part of the extension or may just mention its ids, so a literal
        // there is weak evidence unless it is registered.
        Evidence evidence;
        if (callee.equals("executeCommand")) {
            evidence = Evidence.CALLED;
        } else if (registers || owner.isPresent()) {
            evidence = Evidence.LITERAL;
        } else {
            evidence = Evidence.IN_PARTS;
        }
        code.literals.merge(id, evidence, BinaryOperator.maxBy(Comparator.naturalOrder()));
        String prefix = PrefixOwnership.prefix(id);
        if (registers
                && prefix.length() > 1
                && !BuiltInLists.COMMAND_PREFIXES.get().contains(prefix)) {
            owner.ifPresent(
                    extension -> code.registeredNamespaces.putIfAbsent(prefix, ownership.namespace(prefix, extension)));
        }
    }

    /**
     * Returns the name of the function that has a token as its first argument, skipping type arguments as in
     * {@code f<T>(x)}. Returns an empty string if the token doesn't follow an opening parenthesis.
     */
    private static String calleeOf(TokenizedScript script, int argument) {
        if (!script.text(argument - 1).equals("(")) {
            return "";
        }
        int at = argument - 2;
        for (int depth = 0; (depth > 0 || script.text(at).equals(">")) && argument - at < Limits.NESTING; at--) {
            if (script.text(at).equals(">")) {
                depth++;
            } else if (script.text(at).equals("<")) {
                depth--;
            }
        }
        return script.text(at);
    }
}
