package org.cmdlink.internal.site.antora;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cmdlink.Rule;
import org.cmdlink.internal.check.BoundArgument;
import org.cmdlink.internal.check.LinkContext;
import org.cmdlink.internal.check.PageLink;
import org.cmdlink.internal.check.PageName;
import org.cmdlink.internal.check.ProjectFiles;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.site.SitePageResolver;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.PercentEncoding;
import org.cmdlink.internal.text.Phrases;

/** A page goes by its path from the linking one or from its module's pages, or by its resource id. It is linked to by an xref. */
final class AntoraPageResolver extends SitePageResolver {
    private final AntoraSite site;

    AntoraPageResolver(AntoraSite site, ProjectFiles project) {
        super(project, List.of(".adoc"));
        this.site = site;
    }

    @Override
    public BoundArgument check(BoundArgument argument, Path root, LinkContext around, List<Mistake> mistakes) {
        PageName page = PageName.of(argument);
        ResourceId id = ResourceId.parse(page.name());
        if (page.isOwn() || page.isRooted() || page.name().indexOf(0) >= 0) {
            return super.check(argument, root, around, mistakes);
        } else if (id.isOnlyPath()) {
            return check(
                    argument,
                    page,
                    Stream.of(around.pageFolder(), requireNonNull(around.file().getParent()), root(around))
                            .distinct()
                            .toList(),
                    around,
                    mistakes);
        }
        Optional<Path> folder = site.folderOf(id, around.page());
        if (folder.isEmpty()) {
            mistakes.add(Mistake.of(
                    Rule.UNVERIFIED,
                    "can't verify the page " + Phrases.quote(page.name()) + ": its component is not in this project"));
            return argument.linkedBy(
                    PageLink.by(PercentEncoding.encode(page.name(), ":@$/") + ".adoc" + page.after("")));
        }
        String coordinates =
                page.name().substring(0, page.name().length() - id.path().length());
        int before = mistakes.size();
        BoundArgument checked =
                check(argument, new PageName(id.path(), page.fragment()), List.of(folder.get()), around, mistakes);
        mistakes.subList(before, mistakes.size())
                .replaceAll(mistake -> mistake.withSuggestion(
                        Optional.ofNullable(mistake.suggestion()).map(near -> coordinates + near)));
        return checked;
    }

    @Override
    protected Path root(LinkContext around) {
        return site.folderOf(ResourceId.parse(""), around.page()).orElseThrow();
    }

    @Override
    protected boolean isPage(Path source) {
        return site.isPage(source);
    }

    /** With its module, so that it reads the same in every page that includes it. */
    @Override
    protected Optional<PageLink> link(Path source, PageName page, LinkContext around) {
        Component component = site.componentOf(source);
        String module = component.moduleOf(source).orElseThrow();
        Component linking = site.componentOf(around.page());
        String other = component.folder().equals(linking.folder())
                ? ""
                : (component.version().isEmpty() ? "" : component.version() + "@") + component.name() + ":";
        return Optional.of(PageLink.by(
                other + module + ":" + PathText.relative(component.family(module, "page"), source) + page.after("")));
    }
}
