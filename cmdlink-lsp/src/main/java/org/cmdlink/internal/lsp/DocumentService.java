package org.cmdlink.internal.lsp;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.cmdlink.internal.report.ReportedProblem;
import org.cmdlink.internal.run.editor.CommandRenamer;
import org.cmdlink.internal.run.editor.Completion;
import org.cmdlink.internal.run.editor.EditorSession;
import org.cmdlink.internal.run.editor.Navigation;
import org.cmdlink.internal.run.editor.QuickFixes;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/**
 * Handles the protocol's {@code textDocument} messages: changes to open files, completion, hover, definitions,
 * references, renaming and quick fixes.
 */
final class DocumentService implements TextDocumentService {
    private final OpenProjects projects;
    private final WorkerThread worker;

    /** Computes the answer to a request description an offset in a file. */
    private interface PositionQuery<T> {
        T run(EditorSession session, Source file, int offset);
    }

    DocumentService(OpenProjects projects, WorkerThread worker) {
        this.projects = projects;
        this.worker = worker;
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        worker.submitChange(() -> projects.open(
                params.getTextDocument().getUri(), params.getTextDocument().getText()));
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        worker.submitChange(() -> projects.change(params.getTextDocument().getUri(), params.getContentChanges()));
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        worker.submitChange(() -> projects.close(params.getTextDocument().getUri()));
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        worker.submitChange(projects::filesChanged);
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return worker.submitRequest(() -> Either.forRight(new CompletionList(
                true,
                queryAt(params, (session, file, offset) -> new Completion(session).offersAt(file, offset))
                        .orElse(List.of())
                        .stream()
                        .map(DocumentService::toCompletionItem)
                        .toList())));
    }

    @Override
    public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
        return worker.<@Nullable Hover>submitRequest(() -> queryAt(
                        params, (session, file, offset) -> new Navigation(session).describe(file, offset))
                .flatMap(found -> found)
                .map(description -> new Hover(
                        new MarkupContent(MarkupKind.PLAINTEXT, description.text()),
                        LspPositions.toLsp(description.link())))
                .orElse(null));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return worker.submitRequest(() -> Either.forLeft(
                locations(params, (session, file, offset) -> new Navigation(session).definitions(file, offset))));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        return worker.submitRequest(() -> locations(
                params,
                (session, file, offset) -> new Navigation(session)
                        .references(file, offset, params.getContext().isIncludeDeclaration())));
    }

    @Override
    public CompletableFuture<@Nullable Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return worker.<@Nullable Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>submitRequest(() ->
                queryAt(params, (session, file, offset) -> new CommandRenamer(session).idAt(file, offset))
                        .flatMap(found -> found)
                        .map(id -> Either3.<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>forFirst(
                                LspPositions.toLsp(id)))
                        .orElse(null));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return worker.submitRequest(() -> new WorkspaceEdit(locations(
                        params,
                        (session, file, offset) ->
                                new CommandRenamer(session).spansToReplace(file, offset, params.getNewName()))
                .stream()
                .collect(Collectors.groupingBy(
                        Location::getUri,
                        Collectors.mapping(
                                location -> new TextEdit(location.getRange(), params.getNewName()),
                                Collectors.toList())))));
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        return worker.submitRequest(() -> projects
                .document(params.getTextDocument().getUri())
                .stream()
                .flatMap(document -> document.session().problems().stream()
                        .filter(problem -> problem.position()
                                        .path()
                                        .equals(document.source().path())
                                && sharesLines(
                                        DiagnosticsPublisher.toDiagnostic(problem)
                                                .getRange(),
                                        params.getRange()))
                        .flatMap(problem -> new QuickFixes(document.session())
                                .fixesFor(problem, document.source()).stream()
                                        .map(fix -> toCodeAction(fix, problem, document.source()))))
                .map(Either::<Command, CodeAction>forRight)
                .toList());
    }

    /** Runs a query at the position of a request. Returns empty if no open project has the file. */
    private <T> Optional<T> queryAt(TextDocumentPositionParams params, PositionQuery<T> query) {
        return projects.document(params.getTextDocument().getUri())
                .map(document -> query.run(
                        document.session(),
                        document.source(),
                        LspPositions.toOffset(params.getPosition(), document.source())));
    }

    private List<Location> locations(TextDocumentPositionParams params, PositionQuery<List<SourceSpan>> query) {
        return queryAt(params, query).orElse(List.of()).stream()
                .map(span -> new Location(projects.uri(span.source().path()), LspPositions.toLsp(span)))
                .toList();
    }

    private static CompletionItem toCompletionItem(Completion.Offer offer) {
        CompletionItem item = new CompletionItem(offer.label());
        item.setKind(
                switch (offer.kind()) {
                    case COMMAND -> CompletionItemKind.Function;
                    case PARAMETER -> CompletionItemKind.Property;
                    case VALUE -> CompletionItemKind.Value;
                });
        item.setDetail(offer.detail());
        item.setTextEdit(Either.forLeft(new TextEdit(LspPositions.toLsp(offer.word()), offer.text())));
        return item;
    }

    private CodeAction toCodeAction(QuickFixes.Fix fix, ReportedProblem problem, Source file) {
        CodeAction action = new CodeAction(fix.title());
        action.setKind(CodeActionKind.QuickFix);
        action.setIsPreferred(fix.certain());
        action.setDiagnostics(List.of(DiagnosticsPublisher.toDiagnostic(problem)));
        action.setEdit(new WorkspaceEdit(Map.of(
                projects.uri(file.path()),
                fix.edits().stream().map(edit -> LspPositions.toLsp(edit, file)).toList())));
        return action;
    }

    private static boolean sharesLines(Range one, Range other) {
        return one.getStart().getLine() <= other.getEnd().getLine()
                && other.getStart().getLine() <= one.getEnd().getLine();
    }
}
