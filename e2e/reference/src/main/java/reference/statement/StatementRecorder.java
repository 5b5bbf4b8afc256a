package reference.statement;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.calcite.sql.SqlInsert;
import org.apache.calcite.sql.SqlNode;
import org.apache.flink.sql.parser.ddl.SqlCreateMaterializedTable;
import org.apache.flink.sql.parser.ddl.SqlCreateTableAs;
import org.apache.flink.table.api.EnvironmentSettings;
import org.apache.flink.table.api.SqlParserException;
import org.apache.flink.table.api.TableEnvironment;
import org.apache.flink.table.api.internal.TableEnvironmentImpl;
import org.apache.flink.table.catalog.CatalogManager;
import org.apache.flink.table.catalog.Column;
import org.apache.flink.table.catalog.ResolvedCatalogTable;
import org.apache.flink.table.operations.CollectModifyOperation;
import org.apache.flink.table.operations.CreateTableASOperation;
import org.apache.flink.table.operations.Operation;
import org.apache.flink.table.operations.SinkModifyOperation;
import org.apache.flink.table.operations.StatementSetOperation;
import org.apache.flink.table.operations.UseOperation;
import org.apache.flink.table.operations.command.SetOperation;
import org.apache.flink.table.planner.delegation.PlannerBase;
import org.apache.flink.table.planner.operations.PlannerQueryOperation;
import org.apache.flink.table.planner.operations.SqlNodeToOperationConversion;
import reference.common.CaseFolder;
import reference.common.Failures;
import reference.common.Result;

/** Records `statement` cases from Flink's planner, running nothing: {@code StatementRecorder FOLDER...}. */
public final class StatementRecorder {
    /** A missing `EXPR$n` is a name the planner made up and then lost, not the user's mistake. */
    private static final Pattern UNKNOWN_NAME = Pattern.compile(
            "(Object|Table|Column) '(?!EXPR\\$).*' not found|Unknown (identifier|field|target column)"
                    + "|Cannot find table");

    private final TableEnvironmentImpl env =
            (TableEnvironmentImpl) TableEnvironment.create(EnvironmentSettings.inStreamingMode());
    private final PlannerBase planner = (PlannerBase) env.getPlanner();
    private final CatalogManager catalogs = env.getCatalogManager();

    private StatementRecorder(boolean withRowtime) {
        var catalog = new TopicCatalog(withRowtime);
        env.registerCatalog(catalog.getName(), catalog);
        env.useCatalog(catalog.getName());
        env.getConfig().set("table.column-expansion-strategy",
                "EXCLUDE_DEFAULT_VIRTUAL_METADATA_COLUMNS;EXCLUDE_ALIASED_VIRTUAL_METADATA_COLUMNS");
    }

    public static void main(String[] args) throws InterruptedException {
        CaseFolder.forEach(List.of(args), 1, folder -> {
            JsonNode scenario = folder.scenario();
            folder.finish(new StatementRecorder(scenario.toString().contains("$rowtime")).record(scenario));
        });
    }

    private Result record(JsonNode scenario) {
        List<String> script = Script.split(scenario.path("old").asText());
        String statement = script.remove(script.size() - 1);
        Script.split(scenario.path("catalog").asText()).forEach(this::define);
        script.forEach(this::define);

        try {
            return planned(statement);
        } catch (RuntimeException | AssertionError e) {
            return refused(e);
        }
    }

    /** A syntax error is a fault of the case, and is thrown on. */
    private static Result refused(Throwable failure) {
        String reason = String.valueOf(Failures.rootCause(failure).getMessage()).lines().findFirst().orElse("");
        if (failure instanceof SqlParserException syntaxError) throw syntaxError;
        Result result = new Result();
        if (UNKNOWN_NAME.matcher(reason).find()) result.expect().put("verdict", "invalid");
        else result.expect().putObject("old").put("plannable", false);
        result.observed().put("error", reason);
        return result;
    }

    private Result planned(String statement) {
        Operation operation = env.getParser().parse(statement).get(0);
        PlannerQueryOperation query = operation instanceof StatementSetOperation ? null : queryOf(statement);
        List<Operation> writes = writes(operation, query);
        Plan plan = new Plan(planner, writes);
        Result result = new Result();
        ObjectNode old = result.expect().putObject("old");
        old.put("plannable", true).put("stateful", plan.stateful()).put("updating", plan.updating);
        if (query != null) {
            ArrayNode columns = old.putArray("columns");
            query.getResolvedSchema().getColumnNames().forEach(name -> columns.addObject().put("name", name));
        }
        plan.sources.forEach(old.putArray("sources")::add);
        plan.operators.forEach(result.observed().putArray("operators")::add);
        for (Operation write : writes) {
            if (write instanceof SinkModifyOperation insert) {
                describe(insert.getContextResolvedTable().getResolvedTable(), result.observed().putObject("sink"));
            }
        }
        return result;
    }

    /** The table that is written, as Flink resolved it. Of a statement set, the last one stays. */
    private static void describe(ResolvedCatalogTable table, ObjectNode sink) {
        ArrayNode columns = sink.putArray("columns");
        for (Column column : table.getResolvedSchema().getColumns()) {
            columns.add(column.getName() + " " + column.getDataType());
        }
        table.getResolvedSchema().getPrimaryKey().ifPresent(key -> key.getColumns().forEach(sink.putArray("key")::add));
        table.getDistribution().ifPresent(distribution -> sink.put("distribution", distribution.toString().trim()));
    }

    /** Applies one DDL statement to the catalog. SET is parsed and has no effect. */
    private void define(String sql) {
        Operation operation = env.getParser().parse(sql).get(0);
        if (operation instanceof SetOperation) return;
        if (!(operation instanceof UseOperation) && !operation.getClass().getPackageName().endsWith(".ddl")) {
            throw new IllegalArgumentException("Only DDL, USE and SET may precede the statement");
        }
        env.executeInternal(operation);
    }

    /** The query as written, before Flink pads or reorders its columns to fit the target table. */
    private PlannerQueryOperation queryOf(String sql) {
        var validator = planner.createFlinkPlanner();
        SqlNode node = validator.parser().parse(sql);
        if (node instanceof SqlInsert insert) node = insert.getSource();
        else if (node instanceof SqlCreateTableAs table) node = table.getAsQuery();
        else if (node instanceof SqlCreateMaterializedTable table) node = table.getAsQuery();
        return (PlannerQueryOperation)
                SqlNodeToOperationConversion.convert(validator, catalogs, node).orElseThrow();
    }

    /** The statement as writes to tables. Any other query is planned as a client's SELECT. */
    private List<Operation> writes(Operation operation, PlannerQueryOperation query) {
        if (operation instanceof StatementSetOperation set) return List.copyOf(set.getOperations());
        if (operation instanceof SinkModifyOperation) return List.of(operation);
        if (operation instanceof CreateTableASOperation create) {
            env.executeInternal(create.getCreateTableOperation());
            return List.of(create.toSinkModifyOperation(catalogs));
        }
        return List.of(new CollectModifyOperation(query));
    }
}
