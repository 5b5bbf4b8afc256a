package reference.statement;

import java.util.Optional;
import org.apache.flink.table.annotation.DataTypeHint;
import org.apache.flink.table.annotation.InputGroup;
import org.apache.flink.table.api.DataTypes;
import org.apache.flink.table.api.Schema;
import org.apache.flink.table.catalog.CatalogBaseTable;
import org.apache.flink.table.catalog.CatalogFunction;
import org.apache.flink.table.catalog.CatalogFunctionImpl;
import org.apache.flink.table.catalog.CatalogTable;
import org.apache.flink.table.catalog.GenericInMemoryCatalog;
import org.apache.flink.table.catalog.ObjectPath;
import org.apache.flink.table.catalog.exceptions.DatabaseNotExistException;
import org.apache.flink.table.catalog.exceptions.FunctionAlreadyExistException;
import org.apache.flink.table.catalog.exceptions.TableAlreadyExistException;
import org.apache.flink.table.factories.Factory;
import org.apache.flink.table.functions.ScalarFunction;
import org.apache.flink.table.functions.TableFunction;

/**
 * Lets the planner accept DDL that names no connector, as in Confluent Cloud. The sources, sinks
 * and functions here only describe themselves to the planner. They never see a row.
 */
public final class TopicCatalog extends GenericInMemoryCatalog {
    private final boolean withRowtime;

    TopicCatalog(boolean withRowtime) {
        super("examples", "marketplace");
        this.withRowtime = withRowtime;
    }

    @Override
    public Optional<Factory> getFactory() {
        return Optional.of(new TopicConnector());
    }

    /** Adds the system column `$rowtime`, and a watermark on it if the table declares none. */
    @Override
    public void createTable(ObjectPath path, CatalogBaseTable table, boolean ignoreIfExists)
            throws TableAlreadyExistException, DatabaseNotExistException {
        if (withRowtime && table instanceof CatalogTable declared) {
            Schema.Builder schema = Schema.newBuilder()
                    .fromSchema(declared.getUnresolvedSchema())
                    .columnByMetadata("$rowtime", DataTypes.TIMESTAMP_LTZ(3).notNull(), true);
            if (declared.getUnresolvedSchema().getWatermarkSpecs().isEmpty()) {
                schema.watermark("$rowtime", "`$rowtime`");
            }
            table = CatalogTable.newBuilder()
                    .schema(schema.build())
                    .distribution(declared.getDistribution().orElse(null))
                    .options(declared.getOptions())
                    .build();
        }
        super.createTable(path, table, ignoreIfExists);
    }

    /** Swaps the user's class and jar for a stand-in, chosen by how the class name ends. */
    @Override
    public void createFunction(ObjectPath path, CatalogFunction function, boolean ignoreIfExists)
            throws FunctionAlreadyExistException, DatabaseNotExistException {
        Class<?> standIn =
                function.getClassName().endsWith("TableFunction") ? AnyRows.class : AnyValue.class;
        super.createFunction(path, new CatalogFunctionImpl(standIn.getName()), ignoreIfExists);
    }

    public static final class AnyValue extends ScalarFunction {
        public String eval(@DataTypeHint(inputGroup = InputGroup.ANY) Object... arguments) {
            return null;
        }
    }

    public static final class AnyRows extends TableFunction<String> {
        public void eval(@DataTypeHint(inputGroup = InputGroup.ANY) Object... arguments) {}
    }
}
