package grade

import "context"

func (t *tool) generatedTasks() []*task { return nil }

func (g *grader) shrink(context.Context, []*tool) {}
