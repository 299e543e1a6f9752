// Load a CSV file of edges. The files are in test-data/: copy them into the server's import folder first.
// MERGE makes it safe to run twice, or after `./hierarchy serve` has loaded the same samples.

// A food web. Each row says that the source is eaten by the target.
LOAD CSV WITH HEADERS FROM 'file:///lake-food-web.csv' AS row
MERGE (eaten:Species {name: row.source})
MERGE (eater:Species {name: row.target})
MERGE (eaten)-[:FEEDS]->(eater);

// A crop rotation, with weights. LOAD CSV reads text, so convert the numbers.
LOAD CSV WITH HEADERS FROM 'file:///crop-rotation.csv' AS row
MERGE (before:Crop {name: row.source})
MERGE (after:Crop {name: row.target})
MERGE (before)-[followed:FOLLOWED_BY]->(after)
SET followed.plots = toInteger(row.plots);

// Payments between accounts, with a ring hidden among them.
LOAD CSV WITH HEADERS FROM 'file:///payments.csv' AS row
MERGE (payer:Account {name: row.source})
MERGE (payee:Account {name: row.target})
MERGE (payer)-[pays:PAYS]->(payee)
SET pays.amount = toInteger(row.amount), pays.date = date(row.date);

// Shipments of glass. They are events, so one pair of firms may have many: the date and the weight tell them apart.
LOAD CSV WITH HEADERS FROM 'file:///shipments.csv' AS row
MERGE (sender:Firm {name: row.source})
MERGE (receiver:Firm {name: row.target})
MERGE (sender)-[:SHIPPED_TO {date: date(row.date), tonnes: toInteger(row.tonnes)}]->(receiver);

// Software packages, each with the packages that need it.
LOAD CSV WITH HEADERS FROM 'file:///dependencies.csv' AS row
MERGE (needed:Package {name: row.source})
MERGE (user:Package {name: row.target})
MERGE (needed)-[:NEEDED_BY]->(user);

// Clicks from one screen of an office tool to the next, counted.
LOAD CSV WITH HEADERS FROM 'file:///clicks.csv' AS row
MERGE (before:Screen {name: row.source})
MERGE (after:Screen {name: row.target})
MERGE (before)-[led:LED_TO]->(after)
SET led.count = toInteger(row.count);

// The payments again, at a bank that makes each one a node.
LOAD CSV WITH HEADERS FROM 'file:///payments.csv' AS row
MERGE (payer:BankAccount {name: row.source})
MERGE (payee:BankAccount {name: row.target})
MERGE (payment:Transaction {id: linenumber() - 1})
SET payment.amount = toInteger(row.amount), payment.date = date(row.date)
MERGE (payer)-[:PERFORMS]->(payment)
MERGE (payment)-[:BENEFITS_TO]->(payee);

// The log of a bug tracker: a node for each event, and no relationships.
LOAD CSV WITH HEADERS FROM 'file:///tickets.csv' AS row
MERGE (event:TicketEvent {id: linenumber() - 1})
SET event.ticket = row.ticket, event.activity = row.activity, event.at = localdatetime(row.at);
