package main

import "slices"

// candidates is each job of the chooser at each size, with the contenders that most jobs have.
type candidates struct{}

// A family is a column. Where a job has several of its contenders, the fastest stands for them.
type family struct{ title, impls string }

var families = []family{
	{"Import", "Imported ImportedFix"},
	{"Slice", "Slice SliceOfKeys"},
	{"LayeredBy", "LayeredBy"},
	{"LayeredFunc", "LayeredFunc"},
	{"Queue", "Queue QueueStable QueueFunc QueueReplace"},
	{"Quick", "Quick"},
	{"Quick, plain Go", "QuickGo"},
	{"Indexed", "Indexed IndexedFunc"},
	{"Keyed", "Keyed"},
}

// fewContenders are the jobs that most families cannot do. They have a table of their own.
var fewContenders = words("keys best merge ends")

func (candidates) render(all *results) string {
	header := "Job | n"
	for _, f := range families {
		header += " | " + f.title
	}
	var lines []line
	for _, c := range chooser {
		for _, size := range c.allSizes() {
			if !slices.Contains(fewContenders, c.job) {
				lines = append(lines, candidatesFor(all, c.job, size))
			}
		}
	}
	return newGrid(header, lines...).render(all)
}

// picks is each job that has few contenders, with the import and the chooser's pick.
type picks struct{}

func (picks) render(all *results) string {
	var lines []line
	for _, c := range chooser {
		for _, size := range c.allSizes() {
			if slices.Contains(fewContenders, c.job) {
				lines = append(lines, line{[]string{c.job, size}, speeds("Jobs "+c.job+" "+size, "Imported "+c.pick, container)})
			}
		}
	}
	return newGrid("Job | n | Import | What to use", lines...).render(all)
}

func candidatesFor(all *results, name, size string) line {
	job, l := "Jobs "+name+" "+size, line{text: []string{name, size}}
	for _, f := range families {
		c := blank
		if impl := all.fastest(job, func(impl string) bool { return slices.Contains(words(f.impls), impl) }); impl != "" {
			c = speed(job, impl, all.fastest(job, isContainerHeap))
		}
		l.cells = append(l.cells, c)
	}
	return l
}
