package org.cmdlink.internal.site;

import java.nio.file.Path;
import java.util.List;
import org.cmdlink.internal.check.ProjectFiles;
import org.cmdlink.internal.check.Surroundings;

/** The pages of a site in which every document below one folder becomes one. */
public abstract class FolderPages extends SitePages {
    private final Path folder;

    protected FolderPages(Path folder, ProjectFiles project, List<String> endings) {
        super(project, endings);
        this.folder = folder;
    }

    @Override
    protected final Path root(Surroundings around) {
        return folder;
    }

    @Override
    protected final boolean isPage(Path source) {
        return source.startsWith(folder);
    }
}
