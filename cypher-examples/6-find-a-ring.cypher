// Most payments climb from customers to shops, wholesalers and makers. Do some accounts pass money round?

// The verdict is a ladder with a cycle inside.
CALL hierarchy.detect.stats({nodeLabels: 'Account', relationshipTypes: 'PAYS'})
YIELD structure, cycleCount, explanation;

// Who is in it, stage by stage?
CALL hierarchy.cycles.stream({nodeLabels: 'Account', relationshipTypes: 'PAYS'})
YIELD node, cycleId, stage
RETURN cycleId, stage, collect(node.name) AS accounts
ORDER BY cycleId, stage;

// How much goes round?
CALL hierarchy.cycles.relationships({nodeLabels: 'Account', relationshipTypes: 'PAYS', relationshipWeightProperty: 'amount'})
YIELD cycleId, weight
RETURN cycleId, count(*) AS payments, sum(weight) AS amount;

// Draw it as a ring. In Neo4j Browser, click a stage to see its best-connected members.
CALL hierarchy.cycles.summary({nodeLabels: 'Account', relationshipTypes: 'PAYS'})
YIELD nodes, relationships;
