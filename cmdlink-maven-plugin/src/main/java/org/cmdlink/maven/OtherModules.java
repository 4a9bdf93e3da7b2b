package org.cmdlink.maven;

import java.util.ArrayList;
import java.util.List;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;

/**
 * Runs a goal that was named on the command line in the rest of the reactor. Maven runs a goal that needs no pom only
 * once, at the top, which would leave the modules unchecked.
 */
record OtherModules(Log log, MavenSession session, LifecycleExecutor planner, BuildPluginManager plugins) {
    /** Runs it with each module's own configuration, and gives the failures. Broken links in one stop no other. */
    List<String> run(MojoExecution named, MavenProject done) throws MojoExecutionException {
        List<String> failures = new ArrayList<>();
        for (MavenProject module : session.getProjects()) {
            if (!module.equals(done)) {
                log.info("");
                log.info("Module " + module.getArtifactId() + ", in " + module.getBasedir());
                try {
                    runIn(module, named);
                } catch (MojoFailureException e) {
                    failures.add(module.getArtifactId() + ": " + e.getMessage());
                }
            }
        }
        return failures;
    }

    private void runIn(MavenProject module, MojoExecution named) throws MojoExecutionException, MojoFailureException {
        MavenSession own = session.clone();
        own.setCurrentProject(module);
        String task = named.getPlugin().getId() + ":" + named.getGoal() + "@" + named.getExecutionId();
        try {
            MojoExecution planned = planner.calculateExecutionPlan(own, task)
                    .getMojoExecutions()
                    .get(0);
            // As a step of the lifecycle, it does not pass the goal on again.
            MojoExecution step = new MojoExecution(
                    planned.getMojoDescriptor(), planned.getExecutionId(), MojoExecution.Source.LIFECYCLE);
            step.setConfiguration(planned.getConfiguration());
            plugins.executeMojo(own, step);
        } catch (MojoFailureException | RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new MojoExecutionException(module.getArtifactId() + ": " + e.getMessage());
        }
    }
}
