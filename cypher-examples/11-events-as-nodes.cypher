// An edge need not be a relationship. Here a payment is a node between two accounts, so a pattern says what an edge is.

// Which accounts form a ring?
CALL hierarchy.cycles.stream({pattern: '(:BankAccount)-[:PERFORMS]->(:Transaction)-[:BENEFITS_TO]->(:BankAccount)'})
YIELD node, cycleId, stage
RETURN cycleId, stage, collect(node.name) AS accounts ORDER BY cycleId, stage;

// Draw a loop in time order, with its transactions.
CALL hierarchy.loops.stream({
  pattern: '(:BankAccount)-[:PERFORMS]->(:Transaction)-[:BENEFITS_TO]->(:BankAccount)',
  timeProperty: 'date', inTimeOrder: true, minLength: 4})
YIELD nodes, events, relationships
RETURN nodes, events, relationships LIMIT 1;

// In a log, an edge is a step from one activity to the next of the same ticket. Where is work done again?
CALL hierarchy.loops.stream({nodeLabels: 'TicketEvent', stateProperty: 'activity', caseProperty: 'ticket', timeProperty: 'at'})
YIELD nodes, weight
RETURN [event IN nodes | event.activity] AS rework, weight AS times;

// Any Cypher can make a network: here one for each month.
MATCH (payer:BankAccount)-[:PERFORMS]->(payment:Transaction)-[:BENEFITS_TO]->(payee:BankAccount)
WITH payment.date.month AS month, hierarchy.network(payer, payee, {weight: payment.amount}) AS network
CALL hierarchy.trophic.stats({network: network}) YIELD nodeCount, incoherence
RETURN month, nodeCount, incoherence ORDER BY month;
