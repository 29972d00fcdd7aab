name: gramian
