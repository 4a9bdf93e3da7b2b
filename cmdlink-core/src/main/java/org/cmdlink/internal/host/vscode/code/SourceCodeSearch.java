package org.cmdlink.internal.host.vscode.code;

import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.cmdlink.internal.catalog.CodeSearch;
import org.cmdlink.internal.catalog.Namespace;
import org.cmdlink.internal.format.script.Expression;
import org.cmdlink.internal.host.vscode.extension.PrefixOwnership;
import org.cmdlink.internal.text.Lazy;
import org.cmdlink.internal.text.UnreadableException;

/**
 * Searches an extension's source code for a registration of a command id. A use of the id proves nothing, because a use is
 * what stays behind when a command is renamed. The sources are read on the first search.
 */
public final class SourceCodeSearch implements CodeSearch {

    private static final String LIST_AS_EXTERNAL = "list it under 'external' in cmdlink.yaml";

    /** The most strings with one id that are followed through the code. */
    private static final int MOST_STRINGS = 500;

    private final ExtensionCode code;
    private final Lazy<IdStrings> strings;
    private final Map<String, Finding> findings = new ConcurrentHashMap<>();

    SourceCodeSearch(ExtensionCode code) {
        this.code = code;
        strings = Lazy.of(() -> new IdStrings(code.scripts()));
    }

    @Override
    public Finding find(String id) {
        return findings.computeIfAbsent(id, this::searchWithinLimits);
    }

    @Override
    public Optional<Namespace> namespaceOf(String id) {
        return code.namespaceOf(PrefixOwnership.prefix(id));
    }

    /**
     * Returns whether anything in the code may register an id. This is more lenient than {@link #find}, since it serves
     * to doubt a command that the manifest declares.
     */
    public boolean mayRegister(String id) {
        String lastSegment = id.substring(id.lastIndexOf('.') + 1);
        return strings.get().literalsOf(id).anyMatch(this::mayBeRegistered)
                || find(id).evidence().compareTo(Evidence.POSSIBLE) >= 0
                || strings.get().literalsOf(lastSegment).anyMatch(this::mayBeRegistered);
    }

    private boolean mayBeRegistered(Expression string) {
        return rolesOf(string).keySet().stream().anyMatch(Role::mayRegister);
    }

    private Finding searchWithinLimits(String id) {
        try {
            return UnreadableException.catchingExhaustion(() -> search(id));
        } catch (UnreadableException e) {
            return undecided("the code that has this id is too complex to follow");
        }
    }

    private static Finding undecided(String reason) {
        return new Finding(Evidence.LIKELY, reason, "if the code registers it, " + LIST_AS_EXTERNAL);
    }

    private Finding search(String id) {
        Finding strongest =
                strings.get().literalsOf(id).skip(MOST_STRINGS).findAny().isPresent()
                        ? undecided("the code has this id in more than " + MOST_STRINGS + " places")
                        : Finding.NONE;
        Iterator<Finding> all = Stream.concat(
                        strings.get().literalsOf(id).limit(MOST_STRINGS).map(literal -> findingFor(id, literal)),
                        Stream.of(id).flatMap(strings.get()::builtOnesFor).map(built -> findingFor(id, built)))
                .iterator();
        while (strongest.evidence() != Evidence.REGISTERED && all.hasNext()) {
            Finding next = all.next();
            strongest = next.evidence().compareTo(strongest.evidence()) > 0 ? next : strongest;
        }
        return strongest;
    }

    private Finding findingFor(String id, IdStrings.Built built) {
        if (built.value().constant().isPresent()) {
            return findingFor(id, built.expression());
        }
        if (!built.canBe(id, code.scripts())) {
            return Finding.NONE;
        }
        Set<Role> roles = rolesOf(built.expression()).keySet();
        return roles.contains(Role.REGISTRATION) || (built.looksLikeCommand() && roles.contains(Role.UNCLEAR))
                ? new Finding(
                        Evidence.POSSIBLE,
                        "the code may build this id from parts, at " + placeOf(built.expression()),
                        "if it is registered there, " + LIST_AS_EXTERNAL + ", or spell the id out in the code")
                : Finding.NONE;
    }

    private Finding findingFor(String id, Expression string) {
        Map<Role, Expression> roles = rolesOf(string);
        Expression unclear = roles.get(Role.UNCLEAR);
        Expression call = roles.get(Role.CALL);
        if (roles.containsKey(Role.REGISTRATION)) {
            return Finding.REGISTERED;
        } else if (unclear != null) {
            return findingForUnclear(id, string);
        } else if (call != null && code.startsForeignServer()) {
            return new Finding(
                    Evidence.LIKELY,
                    "the code only calls it, at " + placeOf(call) + ", but a language server may register it",
                    "if the server does, " + LIST_AS_EXTERNAL);
        }
        Expression use = call == null ? roles.get(Role.USE) : call;
        return use == null
                ? Finding.NONE
                : new Finding(
                        Evidence.USED, "the code still uses it at " + placeOf(use) + ", but never registers it", "");
    }

    private Finding findingForUnclear(String id, Expression string) {
        if (id.contains(".") && namespaceOf(id).isEmpty()) {
            return new Finding(
                    Evidence.LIKELY,
                    "its prefix is not the extension's own, so the string at " + placeOf(string)
                            + " does not show that it exists",
                    "if it does, " + LIST_AS_EXTERNAL
                            + ", or name the package.json that declares it in the setting 'imports'");
        } else if (!code.isPartOfExtension(string.script().source().path())) {
            return new Finding(
                    Evidence.POSSIBLE,
                    "only a package beside the extension has this id, at " + placeOf(string),
                    "if that package registers it, " + LIST_AS_EXTERNAL);
        }
        return Finding.REGISTERED;
    }

    private Map<Role, Expression> rolesOf(Expression string) {
        return RoleFinder.rolesOf(string, code.scripts());
    }

    private static String placeOf(Expression expression) {
        return expression.script().source().name() + ":" + expression.span().line();
    }
}
