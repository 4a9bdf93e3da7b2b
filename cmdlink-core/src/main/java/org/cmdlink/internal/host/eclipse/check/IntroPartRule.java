package org.cmdlink.internal.host.eclipse.check;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.check.BoundArgument;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.check.HostRule;
import org.cmdlink.internal.check.LinkContext;
import org.cmdlink.internal.check.UnknownNameCheck;
import org.cmdlink.internal.host.eclipse.bundle.Bundle;
import org.cmdlink.internal.host.eclipse.bundle.CheatSheetStandbyPart;
import org.cmdlink.internal.host.eclipse.bundle.IdKind;
import org.cmdlink.internal.host.eclipse.bundle.IntroContent;
import org.cmdlink.internal.host.eclipse.link.ActionSyntax;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.SpellingSuggester;

/**
 * Checks that the page of Intro's {@code showPage} action, or the part and input of its {@code showStandby} action, exist.
 */
public final class IntroPartRule implements HostRule {
    private static final String PLATFORM_CHEAT_SHEET_PART = "org.eclipse.platform.cheatsheet";

    /** The pages of Eclipse's universal Intro, which a project does not have to declare. */
    private static final List<String> UNIVERSAL_PAGES = List.of(
            "root", "standby", "overview", "tutorials", "samples", "whatsnew", "migrate", "firststeps", "webresources");

    @Override
    public List<Mistake> check(BoundCall call, CommandIndex index, LinkContext context) {
        Optional<Mistake> mistake = switch (call.name().id()) {
            case ActionSyntax.COMMAND_PREFIX + "showPage" ->
                call.textArgument("id")
                        .flatMap(id -> checkPage(id.text(), index, context).map(found -> found.at(id.valueSpan())));
            case ActionSyntax.COMMAND_PREFIX + "showStandby" ->
                call.textArgument("partId").flatMap(part -> checkStandbyPart(part, call, index));
            default -> Optional.empty();
        };
        return mistake.stream().toList();
    }

    /** Checks the part of {@code showStandby}, and its {@code input} if the part takes a cheat sheet's id. */
    private static Optional<Mistake> checkStandbyPart(BoundArgument part, BoundCall call, CommandIndex index) {
        boolean showsCheatSheet = part.text().equals(PLATFORM_CHEAT_SHEET_PART)
                || index.facts(CheatSheetStandbyPart.class).contains(new CheatSheetStandbyPart(part.text()));
        return showsCheatSheet
                ? call.textArgument("input").flatMap(input -> checkId(IdKind.CHEAT_SHEET, input, index))
                : checkId(IdKind.STANDBY_PART, part, index);
    }

    private static Optional<Mistake> checkId(IdKind kind, BoundArgument id, CommandIndex index) {
        return index.set(kind.set())
                .flatMap(set -> new UnknownNameCheck(index).checkId(set.name(), id.text()))
                .map(found -> found.at(id.valueSpan()));
    }

    /**
     * Checks a page id. An unknown id is an error only if it does not look like a file name, and either it is a near
     * miss of a known page or the link's bundle defines a whole Intro. Otherwise it is unverified.
     */
    private static Optional<Mistake> checkPage(String id, CommandIndex index, LinkContext context) {
        List<IntroContent> contents = index.facts(IntroContent.class);
        Set<String> pages = Stream.concat(
                        UNIVERSAL_PAGES.stream(), contents.stream().flatMap(content -> content.pages().stream()))
                .collect(Collectors.toSet());
        if (pages.contains(id)
                || index.isExternal(id)
                || IntroContent.pagesIn(context.source()).contains(id)
                || isFile(id, index, context)) {
            return Optional.empty();
        }
        SpellingSuggester spelling = SpellingSuggester.of(pages);
        boolean certainlyWrong = !id.contains("/")
                && !id.matches("(?i).*\\.(?:xml|x?html?)")
                && (spelling.nearMiss(id).isPresent()
                        || contents.stream()
                                .anyMatch(content -> content.bundle() != null
                                        && context.file().startsWith(content.bundle())));
        return Optional.of((certainlyWrong
                        ? Mistake.of(Rule.UNKNOWN_ID, "unknown Intro page " + Phrases.quote(id))
                        : Mistake.of(
                                Rule.UNVERIFIED,
                                "can't verify the Intro page " + Phrases.quote(id)
                                        + ": no Intro content in the project has it"))
                .withSuggestion(spelling.nearest(id))
                .withFallbackAdvice("add such a <page>, or list it under 'external' in cmdlink.yaml"));
    }

    private static boolean isFile(String id, CommandIndex index, LinkContext context) {
        String path = id.replace("$nl$/", "");
        return Stream.concat(
                        Stream.of(context.pageFolder()),
                        index.facts(Bundle.class).stream()
                                .filter(bundle -> bundle.jar().isEmpty())
                                .map(Bundle::folder))
                .flatMap(folder -> context.project().resolve(folder, path).stream())
                .anyMatch(Files::isRegularFile);
    }
}
