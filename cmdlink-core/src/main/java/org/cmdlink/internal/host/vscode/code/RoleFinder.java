package org.cmdlink.internal.host.vscode.code;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.cmdlink.internal.format.script.Binding;
import org.cmdlink.internal.format.script.Block;
import org.cmdlink.internal.format.script.ConstantResolver;
import org.cmdlink.internal.format.script.Expression;
import org.cmdlink.internal.format.script.ReferenceFinder;
import org.cmdlink.internal.format.script.ScriptSet;
import org.cmdlink.internal.format.script.TokenizedScript;
import org.cmdlink.internal.host.vscode.link.VsCodeSyntax;
import org.cmdlink.internal.text.MappedText;

/**
 * Follows a string through constants and functions to the places where it is used, and tells its {@link Role} in each. For
 * {@code enum Ids {Log = "app.log"}} and {@code add(Ids.Log)}, it looks at what {@code add} does with its parameter.
 */
final class RoleFinder {
    static final Pattern REGISTER_FUNCTION = Pattern.compile("\\w*[rR]egister\\w*Command\\w*+");

    private static final Pattern EXECUTE_FUNCTION = Pattern.compile("execute\\w*Command");

    /** The functions whose first argument is the id of something that is not a command. */
    private static final Set<String> OTHER_ID_FUNCTIONS = Set.of(
            "getConfiguration",
            "affectsConfiguration",
            "getExtension",
            "setContext",
            "createTreeView",
            "registerTreeDataProvider",
            "registerWebviewViewProvider",
            "registerWebviewPanelSerializer",
            "registerCustomEditorProvider",
            "createWebviewPanel",
            "createStatusBarItem",
            "createLanguageStatusItem",
            "createOutputChannel",
            "createDiagnosticCollection",
            "localize",
            "ThemeColor");

    /** The receivers of {@code get} and {@code update} whose keys are settings or stored values. */
    private static final Pattern STORE =
            Pattern.compile("getConfiguration\\(.*\\)|\\b(?:globalState|workspaceState|secrets)$", Pattern.DOTALL);

    /** The functions that only compare or show their arguments. */
    private static final Set<String> READING_FUNCTIONS = Set.of(
            "includes",
            "indexOf",
            "startsWith",
            "endsWith",
            "has",
            "Error",
            "showInformationMessage",
            "showWarningMessage",
            "showErrorMessage");

    /** The members of an object that describes a button, and whose values need not be literals. */
    private static final Set<String> BUTTON_MEMBERS = Set.of(
            "command",
            "title",
            "tooltip",
            "arguments",
            "args",
            "label",
            "description",
            "detail",
            "text",
            "icon",
            "iconPath");

    /** Matches {@code registerCommand(row.command}, where the code goes through a table of commands. */
    private static final Pattern REGISTERS_MEMBER =
            Pattern.compile("registerCommand\\(\\s*+(?!this\\.)[\\w.]*\\.command\\b");

    /** The most expressions that are looked at for one string. */
    private static final int MOST_STEPS = 2000;

    private final ScriptSet scripts;
    private final ReferenceFinder references;
    private final ConstantResolver constants;
    private final Map<Role, Expression> places = new EnumMap<>(Role.class);
    private final Set<Expression> seen = new HashSet<>();
    private final Deque<Expression> pending = new ArrayDeque<>();

    private RoleFinder(ScriptSet scripts) {
        this.scripts = scripts;
        references = scripts.references();
        constants = new ConstantResolver(scripts);
    }

    /** Returns the roles of a string expression, each with the first place where the string has it. */
    static Map<Role, Expression> rolesOf(Expression string, ScriptSet scripts) {
        RoleFinder finder = new RoleFinder(scripts);
        finder.follow(string);
        for (Expression next; (next = finder.pending.poll()) != null; ) {
            finder.classify(next);
        }
        return finder.places.isEmpty() ? Map.of(Role.UNCLEAR, string) : finder.places;
    }

    private void follow(Expression value) {
        if (seen.size() > MOST_STEPS) {
            add(Role.UNCLEAR, value);
        } else if (seen.add(value)) {
            pending.add(value);
        }
    }

    /** A value that nothing is seen to use is unclear, since something unseen may well use it. */
    private void follow(ReferenceFinder.References found, Expression value) {
        if (found.escapes() || found.found().isEmpty()) {
            add(Role.UNCLEAR, value);
        }
        found.found().forEach(this::follow);
    }

    private void add(Role role, Expression place) {
        places.putIfAbsent(role, place);
    }

    private void classify(Expression bare) {
        TokenizedScript script = bare.script();
        Expression value = bare.withCasts();
        int before = value.first() - 1;
        int after = value.last() + 1;
        int open = script.parent(value.first());
        boolean fillsBrackets = before == open && after == script.partner(open);
        if (isComparedOrType(value)) {
            add(Role.MENTION, value);
        } else if (script.sign(before) == '+' || script.sign(after) == '+') {
            classifyOperand(value);
        } else if (fillsBrackets && script.isString(script.parent(open))) {
            classifySubstitution(value, script.parent(open));
        } else if (fillsBrackets && script.sign(open) == '(' && Expression.calleeOf(script, open) < 0) {
            follow(new Expression(script, open, after));
        } else if (script.sign(after) == '.' && script.isAny(after + 1, READING_FUNCTIONS)) {
            add(Role.MENTION, value);
        } else {
            classifyWholeValue(withAlternatives(value));
        }
    }

    private static boolean isComparedOrType(Expression value) {
        TokenizedScript script = value.script();
        int before = value.first() - 1;
        int after = value.last() + 1;
        return (script.sign(before) == '=' && script.isSign(before - 1, "=!"))
                || (script.isSign(after, "=!") && script.sign(after + 1) == '=')
                || script.is(before, "case")
                || script.is(before, "typeof")
                // A union of types has a single bar, and "or" has two.
                || (script.sign(before) == '|' && script.sign(before - 1) != '|')
                || (script.sign(after) == '|' && script.sign(after + 1) != '|')
                || Block.isInType(script, value.first());
    }

    /** Widens a branch of {@code a ? b : c}, {@code a || b} or {@code a ?? b} to the whole, if that is an argument or a member. */
    private static Expression withAlternatives(Expression value) {
        TokenizedScript script = value.script();
        int open = script.parent(value.first());
        boolean isBranch = script.isSign(value.first() - 1, "?|")
                || script.isSign(value.last() + 1, "?|")
                || (script.sign(value.first() - 1) == ':'
                        && Binding.ofValue(script, value.first()).isEmpty());
        if (!isBranch || !script.isSign(open, "({")) {
            return value;
        }
        int last = value.last();
        while (last + 1 < script.partner(open) && !script.isSign(last + 1, ",;")) {
            last = Math.max(last + 1, script.partner(last + 1));
        }
        int first = Expression.itemsIn(script, open).stream()
                .filter(item -> item <= value.first())
                .reduce(value.first(), (earlier, later) -> later);
        if (script.sign(open) == '(') {
            return new Expression(script, first, last);
        }
        return Binding.named(script, first)
                        .filter(member ->
                                member.kind() == Binding.Kind.OBJECT_MEMBER && member.valueIndex() <= value.first())
                        .isPresent()
                ? new Expression(script, first + 2, last)
                : value;
    }

    private void classifyOperand(Expression value) {
        TokenizedScript script = value.script();
        int previous = value.first() - 2;
        List<MappedText> parts = script.sign(value.first() - 1) == '+' && script.isString(previous)
                ? script.stringParts(previous)
                : List.of();
        classifyPart(value, parts.isEmpty() ? "" : parts.get(parts.size() - 1).text(), value.enclosingSum());
    }

    private void classifySubstitution(Expression value, int template) {
        TokenizedScript script = value.script();
        List<String> parts =
                script.stringParts(template).stream().map(MappedText::text).toList();
        Expression whole = new Expression(script, template, template);
        if (parts.equals(List.of("", ""))) {
            follow(whole);
        } else {
            classifyPart(
                    value,
                    parts.get(script.substitutionsOf(template).indexOf(value.first() - 1)),
                    whole.enclosingSum());
        }
    }

    private void classifyPart(Expression value, String textBefore, Expression whole) {
        if (textBefore.toLowerCase(Locale.ROOT).endsWith(VsCodeSyntax.SCHEME)) {
            add(Role.USE, value);
        } else {
            add(IdStrings.looksLikeId(whole) ? Role.PART : Role.MENTION, value);
        }
    }

    private void classifyWholeValue(Expression value) {
        TokenizedScript script = value.script();
        int before = value.first() - 1;
        int open = script.parent(value.first());
        boolean isItem = script.isSign(before, "([{,") && script.isSign(value.last() + 1, ",)]}");
        Optional<Binding> binding = value.isComplete() ? Binding.ofValue(script, value.first()) : Optional.empty();
        if (isItem && Expression.calleeOf(script, open) >= 0) {
            classifyArgument(value, Expression.calleeOf(script, open));
        } else if (isItem && script.sign(open) == '[') {
            classifyInSquareBrackets(value, open);
        } else if (isItem && Block.at(script, open).kind() == Block.Kind.OBJECT) {
            add(roleOfMember(script.text(value.first()), script, open).orElse(Role.UNCLEAR), value);
        } else if (binding.isPresent()) {
            classifyBinding(binding.get(), value);
        } else if (Binding.isAssignment(script, before)
                && script.is(before - 1, "command")
                && Expression.isMember(script, before - 1)
                && !script.is(before - 3, "this")) {
            add(Role.USE, value);
        } else {
            add(Role.UNCLEAR, value);
        }
    }

    /** An element has the roles of its array. A key is only looked up, unless something is stored under it or is called. */
    private void classifyInSquareBrackets(Expression value, int open) {
        TokenizedScript script = value.script();
        int close = script.partner(open);
        if (Expression.operandUpTo(script, close).first() == open) {
            follow(new Expression(script, open, close));
        } else {
            add(
                    Binding.isAssignment(script, close + 1) || script.sign(close + 1) == '('
                            ? Role.UNCLEAR
                            : Role.MENTION,
                    value);
        }
    }

    private void classifyBinding(Binding binding, Expression value) {
        Optional<Role> role = binding.kind() == Binding.Kind.OBJECT_MEMBER
                ? roleOfMember(
                        binding.name(), binding.script(), binding.script().parent(binding.nameIndex()))
                : Optional.empty();
        role.ifPresentOrElse(known -> add(known, value), () -> follow(references.referencesTo(binding), value));
    }

    /** Returns the role that a member of an object literal has by its name, or empty if its references decide. */
    private Optional<Role> roleOfMember(String name, TokenizedScript script, int object) {
        int callee = Expression.calleeOf(script, script.parent(object));
        if (callee >= 0 && REGISTER_FUNCTION.matcher(script.text(callee)).matches()) {
            return Optional.of(name.matches("(?i)(?:command)?(?:id|name)?") ? Role.REGISTRATION : Role.UNCLEAR);
        }
        boolean isUse = switch (name) {
            case "enabledCommands", "enableCommandUris" -> true;
            case "commands" ->
                callee >= 0 && firstArgumentOf(script, script.parent(object)).equals("runCommands");
            case "command" -> describesButton(script, object);
            default -> false;
        };
        return isUse ? Optional.of(Role.USE) : Optional.empty();
    }

    /** Returns whether an object has no member that could be a handler, and is no row of a table that gets registered. */
    private boolean describesButton(TokenizedScript script, int object) {
        if (script.is(object - 2, "command") && script.isSign(object - 1, ":=")) {
            return true;
        }
        return Expression.itemsIn(script, object).stream()
                        .allMatch(member ->
                                BUTTON_MEMBERS.contains(script.text(member).replaceAll("[\"']", ""))
                                        || (script.sign(member + 1) == ':' && script.isString(member + 2)))
                && scripts.filesWith("registerCommand").stream()
                        .noneMatch(file ->
                                REGISTERS_MEMBER.matcher(file.source().text()).find());
    }

    private void classifyArgument(Expression value, int callee) {
        TokenizedScript script = value.script();
        String function = script.text(callee);
        int position = value.position();
        if (REGISTER_FUNCTION.matcher(function).matches()) {
            add(Role.REGISTRATION, value);
        } else if (EXECUTE_FUNCTION.matcher(function).matches()) {
            add(roleInExecute(value, position), value);
        } else if (position == 0 && (OTHER_ID_FUNCTIONS.contains(function) || isCallOnStore(script, callee))) {
            add(Role.OTHER_KIND, value);
        } else if (READING_FUNCTIONS.contains(function) || script.is(callee - 2, "console")) {
            add(Role.MENTION, value);
        } else {
            follow(references.usesOfParameter(script, callee, position), value);
        }
    }

    /** A later argument may be a command that the first one runs in turn, or the key for {@code setContext}. */
    private Role roleInExecute(Expression value, int position) {
        String command = position == 0
                ? ""
                : firstArgumentOf(value.script(), value.script().parent(value.first()));
        if (command.equals("setContext") || command.startsWith("workbench.action.open")) {
            return Role.OTHER_KIND;
        }
        return Role.CALL;
    }

    private String firstArgumentOf(TokenizedScript script, int open) {
        return constants.valueFrom(script, open + 1).constant().orElse("");
    }

    /** Returns whether a method is called on the settings or on a memento, either directly or through a variable. */
    private boolean isCallOnStore(TokenizedScript script, int method) {
        if (!Expression.isMember(script, method)) {
            return false;
        }
        Expression receiver = Expression.operandUpTo(script, method - (script.isSign(method - 2, "?!") ? 3 : 2));
        Expression value = constants
                .bindingOf(receiver)
                .filter(binding ->
                        binding.valueIndex() < binding.script().tokens().size())
                .map(binding -> Expression.operandFrom(binding.script(), binding.valueIndex()))
                .orElse(receiver);
        return STORE.matcher(value.span().text()).find();
    }
}
