package org.cmdlink.internal.host.web;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.cmdlink.catalog.ParameterType;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.CommandSpec;
import org.cmdlink.internal.catalog.Signature;
import org.cmdlink.internal.catalog.ValueType;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.format.JsonReader;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.syntax.Call;
import org.cmdlink.internal.syntax.CmdSyntax;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.syntax.UnparsableLinkException;
import org.cmdlink.internal.syntax.Value;
import org.cmdlink.internal.text.MappedText;

/**
 * Parses the links that {@link HtmlTarget} has written into a page, such as {@code #cmd:name?a=1}. Such a link may stem
 * from any host's syntax, so the built-in commands of all hosts count. Values that only made sense in the source document
 * are not checked.
 */
record FragmentSyntax(List<String> builtInCatalogs) implements LinkSyntax {
    /** Matches a character as Maven's site writes it in a fragment, such as {@code ._3A} for a colon. */
    private static final Pattern MAVEN_ESCAPE = Pattern.compile("\\._([0-9A-F]{2})");

    @Override
    public String name() {
        return "cmd";
    }

    @Override
    public boolean recognizes(String href, CommandIndex index) {
        return false;
    }

    @Override
    public boolean recognizes(RawLink rawLink, CommandIndex index) {
        return rawLink instanceof RawLink.Destination link && link.context() instanceof RawLink.Rewritten;
    }

    @Override
    public boolean staysAsWritten(RawLink rawLink) {
        return true;
    }

    @Override
    public Call parse(RawLink rawLink, CommandIndex index, Path file) throws UnparsableLinkException {
        RawLink.Destination link = (RawLink.Destination) rawLink;
        MappedText url = link.url().sliceFrom(1);
        if (!url.text().startsWith("cmd:")) {
            url = url.replace(MAVEN_ESCAPE, code -> Character.toString(Integer.parseInt(code.group(1), 16)));
        }
        Call call = new CmdSyntax().parse(new RawLink.Destination(url), index, file);
        Json metadata = JsonReader.parse(((RawLink.Rewritten) link.context()).metadata())
                .orElse(Json.Literal.ABSENT);
        Signature signature = index.withBuiltIns(builtInCatalogs)
                .find(call.name())
                .map(CommandSpec::signature)
                .orElse(Signature.ANY);

        List<Call.RawArgument> arguments = new ArrayList<>(call.arguments());
        metadata.get("prompts").members().forEach((key, question) -> {
            Value prompt = new Value.Prompt(question.string().orElse(""));
            if (key.matches("\\d{1,4}")) {
                arguments.add(
                        Math.min(Integer.parseInt(key), arguments.size()),
                        Call.RawArgument.positional(prompt, link.url()));
            } else {
                arguments.add(new Call.RawArgument(key, null, prompt, link.url()));
            }
        });
        int position = 0;
        for (int i = 0; i < arguments.size(); i++) {
            Call.RawArgument argument = arguments.get(i);
            String name = argument.name();
            int at = name == null ? position++ : signature.indexOf(name);
            ValueType type = at >= 0 && at < signature.parameters().size()
                    ? signature.parameters().get(at).type()
                    : ValueType.TEXT;
            Value value = restore(argument.value(), requireNonNullElse(name, String.valueOf(at)), type, metadata);
            arguments.set(i, new Call.RawArgument(name, argument.nameSpan(), value, argument.rawValue()));
        }
        return call.withArguments(arguments);
    }

    /** Gives a value the kind that the {@link CallMetadata} records for it, or hides it from the check. */
    private static Value restore(Value value, String key, ValueType type, Json metadata) {
        if (value instanceof Value.Prompt) {
            return value;
        } else if (metadata.get("json").strings().contains(key)) {
            return JsonReader.parse(value.text()).<Value>map(Value.Typed::new).orElse(value);
        }
        boolean dependsOnSource = metadata.get("roots").get(key).isPresent()
                || type.kind() == ParameterType.PAGE
                || type.kind() == ParameterType.ANCHOR
                || (type.kind() == ParameterType.FILE && type.root() == ValueType.Root.Relative.DOCUMENT);
        return dependsOnSource ? new Value.Variable(value.text()) : value;
    }
}
