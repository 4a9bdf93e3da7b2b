package org.cmdlink.internal.host.eclipse.check;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.check.HostRule;
import org.cmdlink.internal.check.LinkContext;
import org.cmdlink.internal.check.UnknownNameCheck;
import org.cmdlink.internal.host.eclipse.bundle.Bundle;
import org.cmdlink.internal.host.eclipse.bundle.IdKind;
import org.cmdlink.internal.host.eclipse.bundle.IntroContent;
import org.cmdlink.internal.host.eclipse.link.ActionSyntax;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.SpellingSuggester;

/** Checks the page and the cheat sheet that an Intro action shows. */
public final class IntroPartRule implements HostRule {
    private static final List<String> UNIVERSAL = List.of(
            "root", "standby", "overview", "tutorials", "samples", "whatsnew", "migrate", "firststeps", "webresources");

    @Override
    public List<Mistake> check(BoundCall call, CommandIndex index, LinkContext around) {
        Optional<Mistake> mistake = switch (call.name().id()) {
            case ActionSyntax.INTRO + "showPage" ->
                call.text("id").flatMap(id -> page(id.text(), index, around).map(found -> found.at(id.part())));
            case ActionSyntax.INTRO + "showStandby" ->
                call.text("input")
                        .filter(unused -> call.text("partId")
                                        .filter(part -> part.text().equals("org.eclipse.platform.cheatsheet"))
                                        .isPresent()
                                && index.set(IdKind.CHEAT_SHEET.set()).isPresent())
                        .flatMap(id -> new UnknownNameCheck(index)
                                .id(IdKind.CHEAT_SHEET.set(), id.text())
                                .map(found -> found.at(id.part())));
            default -> Optional.empty();
        };
        return mistake.stream().toList();
    }

    private static Optional<Mistake> page(String id, CommandIndex index, LinkContext around) {
        List<IntroContent> contents = index.facts(IntroContent.class);
        Set<String> pages = Stream.concat(
                        UNIVERSAL.stream(), contents.stream().flatMap(content -> content.pages().stream()))
                .collect(Collectors.toSet());
        if (pages.contains(id)
                || index.isExternal(id)
                || IntroContent.pagesIn(around.source()).contains(id)
                || isFile(id, index, around)) {
            return Optional.empty();
        }
        SpellingSuggester spelling = SpellingSuggester.of(pages);
        boolean sure = !id.contains("/")
                && !id.matches("(?i).*\\.(?:xml|x?html?)")
                && (spelling.nearMiss(id).isPresent()
                        || contents.stream()
                                .anyMatch(content -> content.bundle() != null
                                        && around.file().startsWith(content.bundle())));
        return Optional.of((sure
                        ? Mistake.of(Rule.UNKNOWN_ID, "unknown Intro page " + Phrases.quote(id))
                        : Mistake.of(
                                Rule.UNVERIFIED,
                                "can't verify the Intro page " + Phrases.quote(id)
                                        + ": no content that was read has it"))
                .withSuggestion(spelling.nearest(id))
                .withFallbackAdvice("add such a <page>, or list it under 'external' in cmdlink.yaml"));
    }

    private static boolean isFile(String id, CommandIndex index, LinkContext around) {
        String path = id.replace("$nl$/", "");
        return Stream.concat(
                        Stream.of(around.pageFolder()),
                        index.facts(Bundle.class).stream()
                                .filter(bundle -> bundle.jar().isEmpty())
                                .map(Bundle::folder))
                .flatMap(folder -> around.project().resolve(folder, path).stream())
                .anyMatch(Files::isRegularFile);
    }
}
