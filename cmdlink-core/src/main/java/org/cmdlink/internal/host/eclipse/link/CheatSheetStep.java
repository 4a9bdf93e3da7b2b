package org.cmdlink.internal.host.eclipse.link;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cmdlink.internal.format.XmlElement;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.syntax.UnparsableLinkException;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.SpellingSuggester;

/**
 * Checks the attributes of a {@code <command>} or {@code <action>} that a step of a cheat sheet runs. If they are wrong,
 * Eclipse refuses to open the whole cheat sheet.
 *
 * <p>Mirrors {@code CheatSheetParser.handleExecutable} in org.eclipse.ui.cheatsheets.
 */
final class CheatSheetStep {
    private static final Set<String> PARENTS = Set.of("item", "subitem", "perform-when");

    private CheatSheetStep() {}

    /** Returns whether an element stands where a cheat sheet takes a command or an action. */
    static boolean contains(XmlElement element) {
        XmlElement parent = element.parent();
        return parent != null && PARENTS.contains(parent.name()) && isInCheatSheet(element);
    }

    static boolean isInCheatSheet(XmlElement element) {
        return element.ancestors().anyMatch(ancestor -> ancestor.name().equals("cheatsheet"));
    }

    /** Throws if the element belongs to a step, and Eclipse would refuse it. */
    static void checkAttributes(RawLink.Element tag, List<String> requiredAttributes) throws UnparsableLinkException {
        XmlElement element = tag.element();
        if (!contains(element)) {
            return;
        }
        Set<String> attributes = element.attributes().keySet();
        for (String name : requiredAttributes) {
            if (!attributes.contains(name)) {
                Optional<String> misspelled = SpellingSuggester.of(attributes).nearMiss(name);
                throw refusal(
                        "<" + element.name() + "> lacks the attribute '" + name + "'",
                        misspelled
                                .map(other -> "rename '" + other + "' to '" + name + "'")
                                .orElse("add " + name + "=\"…\""));
            }
        }
        boolean isOptional =
                attributes.contains("required") && !element.get("required").equals("true");
        if (isOptional && element.get("confirm").equals("true")) {
            throw refusal(
                    "a step that must be confirmed can't be optional",
                    "remove either confirm=\"true\" or the attribute 'required'");
        }
        for (String name : attributes) {
            if (element.name().equals("action") && name.startsWith("param") && !name.matches("param0*+[1-9]")) {
                throw refusal(
                        "<action> has no attribute " + Phrases.quote(name), "name its parameters param1 to param9");
            }
        }
    }

    private static UnparsableLinkException refusal(String cause, String advice) {
        return new UnparsableLinkException(
                Mistake.malformed(cause + ", so Eclipse refuses to open this cheat sheet", advice));
    }
}
