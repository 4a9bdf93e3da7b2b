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

/**
 * Resolves page names in an Antora site, and links to pages with an xref. A name is either a path, relative to the
 * linking page or to its module's {@code pages} folder, or a resource ID such as {@code admin:setup}.
 */
final class AntoraPageResolver extends SitePageResolver {
    private final AntoraSite site;

    AntoraPageResolver(AntoraSite site, ProjectFiles project) {
        super(project, List.of(".adoc"));
        this.site = site;
    }

    @Override
    public BoundArgument check(BoundArgument argument, Path root, LinkContext context, List<Mistake> mistakes) {
        PageName page = PageName.of(argument);
        AntoraResourceId id = AntoraResourceId.parse(page.name());
        if (page.isFragmentOnly() || page.isRooted() || page.name().indexOf(0) >= 0) {
            return super.check(argument, root, context, mistakes);
        } else if (id.isOnlyPath()) {
            return check(
                    argument,
                    page,
                    Stream.of(
                                    context.pageFolder(),
                                    requireNonNull(context.file().getParent()),
                                    siteRoot(context))
                            .distinct()
                            .toList(),
                    context,
                    mistakes);
        }
        Optional<Path> folder = site.folderOf(id, context.page());
        if (folder.isEmpty()) {
            mistakes.add(Mistake.of(
                    Rule.UNVERIFIED,
                    "can't verify the page " + Phrases.quote(page.name()) + ": its component is not in this project"));
            return argument.withSiteLink(
                    PageLink.ofCrossReference(PercentEncoding.encode(page.name(), ":@$/") + ".adoc" + page.toUrl("")));
        }
        String coordinates =
                page.name().substring(0, page.name().length() - id.path().length());
        int earlierMistakes = mistakes.size();
        BoundArgument checked =
                check(argument, new PageName(id.path(), page.fragment()), List.of(folder.get()), context, mistakes);
        mistakes.subList(earlierMistakes, mistakes.size())
                .replaceAll(mistake -> mistake.withSuggestion(
                        Optional.ofNullable(mistake.suggestion()).map(suggestion -> coordinates + suggestion)));
        return checked;
    }

    @Override
    protected Path siteRoot(LinkContext context) {
        return site.folderOf(AntoraResourceId.parse(""), context.page()).orElseThrow();
    }

    @Override
    protected Stream<Path> mergedFolders(Path folder) {
        return site.inAllFolders(folder);
    }

    @Override
    protected boolean isPage(Path source) {
        return site.isPage(source);
    }

    /**
     * Returns an xref that always names the module, such as {@code admin:setup.adoc}, so that a link in a partial has
     * the same target in every page that includes the partial.
     */
    @Override
    protected Optional<PageLink> linkTo(Path source, PageName page, LinkContext context) {
        AntoraComponent component = site.componentOf(source);
        String module = component.moduleOf(source).orElseThrow();
        AntoraComponent linkingComponent = site.componentOf(context.page());
        String componentPrefix = "";
        if (!component.isSameAs(linkingComponent)) {
            componentPrefix = (component.version().isEmpty() ? "" : component.version() + "@") + component.name() + ":";
        }
        return Optional.of(PageLink.ofCrossReference(componentPrefix + module + ":"
                + PathText.relative(component.familyFolder(module, "page"), source) + page.toUrl("")));
    }
}
