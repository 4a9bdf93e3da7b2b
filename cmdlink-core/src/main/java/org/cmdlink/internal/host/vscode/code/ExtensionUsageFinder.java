package org.cmdlink.internal.host.vscode.code;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cmdlink.internal.catalog.CommandUsageFinder;
import org.cmdlink.internal.catalog.IdPattern;
import org.cmdlink.internal.format.script.Expression;
import org.cmdlink.internal.format.script.ScriptFile;
import org.cmdlink.internal.format.script.ScriptSet;
import org.cmdlink.internal.host.vscode.text.MessageBundleMarkup;
import org.cmdlink.internal.host.vscode.text.XliffMarkup;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;

/**
 * Finds the uses of a command id in a VS Code extension that are not checked as links: strings in its source code and its
 * tests, and copies of links in the keys and translator comments of its message files.
 */
public record ExtensionUsageFinder(ExtensionSources sources) implements CommandUsageFinder {
    private static final IdPattern LINK = new IdPattern("[cC]ommand:(%1$s)(?![\\w-]|\\.\\w)");

    private static final List<Markup> MESSAGE_MARKUPS = List.of(new MessageBundleMarkup(), new XliffMarkup());
    private static final Set<Role> COMMAND_ROLES = Set.of(Role.REGISTRATION, Role.CALL, Role.USE);

    @Override
    public List<Usage> findUsages(
            String id, boolean hasNamesake, List<Path> documents, Function<Path, Optional<Source>> files) {
        ScriptSet scripts = ExtensionCode.read(sources.filesWithTests(), files);
        IdStrings strings = new IdStrings(scripts);
        Map<Expression, Set<Role>> literals = new LinkedHashMap<>();
        strings.literalsOf(id)
                .forEach(literal -> literals.put(
                        literal, RoleFinder.rolesOf(literal, scripts).keySet()));
        boolean isAmbiguous =
                hasNamesake || literals.values().stream().anyMatch(roles -> roles.contains(Role.OTHER_KIND));

        List<Usage> usages = new ArrayList<>();
        literals.forEach((literal, roles) -> {
            SourceSpan quoted = literal.span();
            doubtAbout(roles, isAmbiguous, !id.contains("."))
                    .ifPresent(doubt ->
                            usages.add(new Usage(quoted.source().span(quoted.start() + 1, quoted.end() - 1), doubt)));
        });
        strings.builtOnesFor(id)
                .filter(built -> mayBeCommand(built, id, scripts))
                .forEach(built -> usages.add(new Usage(built.expression().span(), "it may build the id from parts")));
        Stream.concat(
                        scripts.filesWith(id).stream().map(ScriptFile::source),
                        documents.stream()
                                .filter(ExtensionUsageFinder::isMessageFile)
                                .flatMap(file -> files.apply(file).stream()))
                .flatMap(file -> LINK.find(id, file).stream())
                .forEach(span -> usages.add(new Usage(span, "")));
        return usages;
    }

    /** The keys of messages often equal the ids of commands, and build output is made anew. */
    @Override
    public boolean covers(Path file) {
        return isMessageFile(file) || (ExtensionSources.isScript(file) && sources.contains(file));
    }

    /** Returns the doubt about a literal, which is an empty string if it is the command. Returns empty if it is not.
     *
     * @param isWord whether the id has no dot, and so may also be an ordinary word
     */
    private static Optional<String> doubtAbout(Set<Role> roles, boolean hasNamesake, boolean isWord) {
        boolean isCommand = !Collections.disjoint(roles, COMMAND_ROLES);
        if (roles.contains(Role.PART)) {
            return Optional.of("other ids are built from it");
        } else if (roles.contains(Role.OTHER_KIND)) {
            return isCommand || roles.contains(Role.UNCLEAR)
                    ? Optional.of("it may name both the command and a setting, a view or a context key")
                    : Optional.empty();
        }
        boolean isCertain = isCommand
                ? !(hasNamesake && roles.contains(Role.UNCLEAR))
                : !(hasNamesake || isWord || roles.contains(Role.UNCLEAR));
        return Optional.of(isCertain ? "" : "the code does not show whether it names the command or something else");
    }

    private static boolean mayBeCommand(IdStrings.Built built, String id, ScriptSet scripts) {
        Set<Role> roles = RoleFinder.rolesOf(built.expression(), scripts).keySet();
        if (built.value().constant().isPresent()) {
            return !roles.equals(Set.of(Role.OTHER_KIND));
        }
        return built.canBe(id, scripts)
                && (!Collections.disjoint(roles, COMMAND_ROLES)
                        || (built.looksLikeCommand() && roles.contains(Role.UNCLEAR)));
    }

    private static boolean isMessageFile(Path file) {
        String name = PathText.name(file).toLowerCase(Locale.ROOT);
        return MESSAGE_MARKUPS.stream().anyMatch(markup -> markup.matchesFileName(name));
    }
}
