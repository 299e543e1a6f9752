// A stored loop in format version 1, through the nodes named 0, 1 and 2. Databases hold nodes like it, so this file never changes.
MATCH (a {name: 1})-[first]->(b {name: 2})-[second]->(c {name: 0})-[third]->(a)
CREATE (:HierarchyLoop {
  name: 'rings', formatVersion: 1, nodeNames: ['1', '2', '0'], nodeElementIds: [elementId(a), elementId(b), elementId(c)],
  eventElementIds: [elementId(first), elementId(second), elementId(third)], length: 3, weight: 1.0,
  foundAt: datetime('2020-01-01T00:00:00Z'), reviewed: true
})
