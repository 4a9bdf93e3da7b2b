package org.cmdlink.internal.lsp;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.cmdlink.internal.run.editor.CommandRenamer;
import org.cmdlink.internal.run.editor.Completion;
import org.cmdlink.internal.run.editor.EditorSession;
import org.cmdlink.internal.run.editor.Navigation;
import org.cmdlink.internal.run.editor.QuickFixes;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;
import org.eclipse.lsp4j.CodeAction;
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
    private final Supplier<EditConverter> edits;

    /** Computes the answer to a request about an offset in a file. */
    private interface PositionQuery<T> {
        T run(EditorSession session, Source file, int offset);
    }

    DocumentService(OpenProjects projects, WorkerThread worker, Supplier<EditConverter> edits) {
        this.edits = edits;
        this.projects = projects;
        this.worker = worker;
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        worker.submitChange(() -> projects.open(params.getTextDocument()));
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        worker.submitChange(() -> projects.change(params.getTextDocument(), params.getContentChanges()));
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
        String newId = params.getNewName();
        return worker.submitRequest(() -> {
            List<SourceSpan> spans = queryAt(
                            params,
                            (session, file, offset) -> new CommandRenamer(session)
                                    .spansToReplace(
                                            file,
                                            offset,
                                            newId,
                                            projects.sessions().values()))
                    .orElse(List.of());
            return edits.get()
                    .toWorkspaceEdit(spans.stream()
                            .collect(Collectors.groupingBy(
                                    span -> span.source().path(),
                                    Collectors.mapping(
                                            span -> new TextEdit(LspPositions.toLsp(span), newId),
                                            Collectors.toList()))));
        });
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        return worker.submitRequest(
                () -> projects.document(params.getTextDocument().getUri())
                        .filter(document -> edits.get().wantsQuickFixes(params.getContext()))
                        .map(document -> quickFixes(document, params.getRange()))
                        .orElse(List.of()));
    }

    private List<Either<Command, CodeAction>> quickFixes(OpenProjects.Document document, Range range) {
        Source file = document.source();
        return document.session().problems().stream()
                .filter(problem -> problem.position().path().equals(file.path()))
                .filter(problem ->
                        sharesLines(DiagnosticsPublisher.toDiagnostic(problem).getRange(), range))
                .flatMap(problem -> new QuickFixes(document.session())
                        .fixesFor(problem, file).stream().map(fix -> edits.get().toAction(fix, problem, file)))
                .toList();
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

    private static boolean sharesLines(Range one, Range other) {
        return one.getStart().getLine() <= other.getEnd().getLine()
                && other.getStart().getLine() <= one.getEnd().getLine();
    }
}
