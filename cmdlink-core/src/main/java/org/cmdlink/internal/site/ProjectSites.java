package org.cmdlink.internal.site;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cmdlink.internal.check.PageResolver;
import org.cmdlink.internal.check.PlainPageResolver;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/** The sites of a project. A file in none is read as its markup's stock tool reads it. */
public final class ProjectSites {
    private final SiteFiles files;
    private final List<Site> all = new ArrayList<>();
    private final Map<Path, String> unreadable = new HashMap<>();

    /** A generator to look for, or with the one configuration that the user named. */
    public record Choice(SiteGenerator generator, @Nullable Path configuration) {}

    public ProjectSites(List<Choice> choices, SiteFiles files) {
        this.files = files;
        Set<Choice> found = new LinkedHashSet<>();
        for (Path file : files.all()) {
            String name = String.valueOf(file.getFileName());
            for (Choice choice : choices) {
                if (choice.configuration == null) {
                    choice.generator
                            .configurationShownBy(file, name)
                            .ifPresent(shown -> found.add(new Choice(choice.generator, shown)));
                }
            }
        }
        choices.stream().filter(choice -> choice.configuration != null).forEach(choice -> open(choice, true));
        found.forEach(choice -> open(choice, false));
        all.sort(Comparator.comparingInt(site -> -site.folder().getNameCount()));
    }

    public List<Site> all() {
        return all;
    }

    public Optional<Site> of(Path file) {
        return all.isEmpty()
                ? Optional.empty()
                : all.stream().filter(site -> site.holds(file)).findFirst();
    }

    /** Empty for a file that is no document. */
    public Optional<Markup> markupOf(Path file) {
        return of(file).map(site -> site.markupOf(file))
                .orElseGet(() -> files.stock().apply(file));
    }

    public PageResolver pagesOf(Path document) {
        return of(document).map(Site::pages).orElseGet(() -> new PlainPageResolver(files.project()));
    }

    /** The configurations that are broken, and why. Their files are read as if they were in no site. */
    public Map<Path, String> unreadable() {
        return unreadable;
    }

    private void open(Choice choice, boolean named) {
        Path configuration = requireNonNull(choice.configuration);
        try {
            UnreadableException.catchingExhaustion(() -> choice.generator.open(configuration, files, named))
                    .ifPresent(all::add);
        } catch (UnreadableException e) {
            unreadable.put(configuration, e.getMessage());
        }
    }
}
